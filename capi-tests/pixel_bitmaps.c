/* glBitmap and the polygon stipple's storage. */
#include "check.h"

static int bit_at(const uint8_t *row, int x, int lsb_first) { return row[x / 8] >> (lsb_first ? x % 8 : 7 - x % 8) & 1; }

TEST(a_bitmap_is_placed_by_its_origin_and_moves_the_raster_position) {
    glColor3f(1, 0, 0), glWindowPos2f(10.5f, 10), glColor3f(0, 0, 1);
    glBitmap(2, 2, 0.75f, -1, 3.25f, -2, (const GLubyte[]){0x80, 0, 0, 0, 0x7F});
    CHECK_PIXEL(9, 11, 255, 0, 0, 255);
    CHECK_PIXEL(10, 11, 0, 0, 0, 0);
    CHECK_PIXEL(10, 12, 255, 0, 0, 255);
    CHECK_PIXEL(11, 12, 0, 0, 0, 0);
    CHECK_EQUAL(get_float(GL_CURRENT_RASTER_POSITION), 13.75);
}

TEST(a_null_bitmap_moves_only_a_valid_position) {
    glBitmap(0, 0, 0, 0, -500, 0, NULL), glBitmap(8, 8, 0, 0, -1, 0, NULL);
    CHECK_EQUAL(get_float(GL_CURRENT_RASTER_POSITION), -501);
    CHECK(get_integer(GL_CURRENT_RASTER_POSITION_VALID));
    glRasterPos2f(5, 5);
    float x = get_float(GL_CURRENT_RASTER_POSITION);
    glBitmap(0, 0, 0, 0, 7, 0, NULL);
    CHECK_EQUAL(get_float(GL_CURRENT_RASTER_POSITION), x);
}

TEST(a_whole_coordinate_is_not_lost_to_rounding) {
    glOrtho(0, 49, 0, 49, -1, 1), glViewport(0, 0, 49, 49);
    for (int i = 1; i < 49; i++) glRasterPos2i(i, i), glBitmap(1, 1, 0, 0, 0, 0, (const GLubyte *)"\x80");
    for (int i = 1; i < 49; i++) CHECK_PIXEL(i, i, 255, 255, 255, 255);
}

TEST(storage_modes_pick_a_bitmaps_bits_directly_and_in_a_list) {
    static uint8_t bits[200][32];
    srand(1);
    for (size_t i = 0; i < sizeof bits; i++) bits[i / 32][i % 32] = rand();
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 250), glPixelStorei(GL_UNPACK_ALIGNMENT, 8), glPixelStorei(GL_UNPACK_SKIP_ROWS, 2);
    for (int variant = 0; variant < 40; variant++) {
        int lsb_first = variant % 2, skip = variant / 4;
        glPixelStorei(GL_UNPACK_LSB_FIRST, lsb_first), glPixelStorei(GL_UNPACK_SKIP_PIXELS, skip);
        glClear(GL_COLOR_BUFFER_BIT);
        if (variant & 2) glNewList(1, GL_COMPILE);
        glBitmap(190, 170, 133, 120, 0, 0, bits[0]);
        if (variant & 2) glEndList(), glCallList(1);
        glFinish();
        int wrong = 0;
        for (int y = 0; y < HEIGHT; y++)
            for (int x = 0; x < WIDTH; x++)
                wrong += frame[y][x][0] != 255 * (x < 57 && y < 50 && bit_at(bits[y + 122], x + 133 + skip, lsb_first));
        CHECK_EQUAL(wrong, 0);
    }
}

TEST(the_stipple_is_unpacked_and_packed_like_a_bitmap) {
    uint8_t pattern[32][8], packed[32][8];
    srand(2);
    for (size_t i = 0; i < sizeof pattern; i++) pattern[i / 8][i % 8] = rand();
    memset(packed, 0xFF, sizeof packed);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 64), glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
    glPixelStorei(GL_PACK_ALIGNMENT, 8), glPixelStorei(GL_PACK_SKIP_PIXELS, 3), glPixelStorei(GL_PACK_LSB_FIRST, 1);
    glNewList(1, GL_COMPILE), glPolygonStipple(pattern[0]), glEndList(), glCallList(1);
    glGetPolygonStipple(packed[0]);
    use_window_coordinates(), glEnable(GL_POLYGON_STIPPLE), glRecti(0, 0, 32, 32), glFinish();
    for (int y = 0; y < 32; y++) {
        for (int x = -3; x < 61; x++) CHECK_EQUAL(bit_at(packed[y], x + 3, 1), x < 0 || x >= 32 || bit_at(pattern[y], x + 5, 0));
        for (int x = 0; x < 32; x++) CHECK_EQUAL(frame[y][x][0], 255 * bit_at(pattern[y], x + 5, 0));
    }
}
