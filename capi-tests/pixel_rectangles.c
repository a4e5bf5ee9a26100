/* glDrawPixels, glReadPixels and glCopyPixels. */
/* Tall enough for a copy to need more slabs than it holds at once. */
#define WIDTH 64
#define HEIGHT 250
#include "check.h"

static uint8_t before[HEIGHT][WIDTH][4];

/* Gives every pixel a colour that tells where it is. */
static void draw_coordinates(void) {
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++) memcpy(before[y][x], (uint8_t[]){x, y, x ^ y, 255}, 4);
    glWindowPos2i(0, 0);
    glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, before);
}

static GLuint read_number(int x, int y, GLenum format) {
    GLuint number = 12345;
    glReadPixels(x, y, 1, 1, format, format == GL_DEPTH_STENCIL ? GL_UNSIGNED_INT_24_8 : GL_UNSIGNED_INT, &number);
    return number;
}

TEST(a_sub_rectangle_is_drawn_at_the_raster_position) {
    draw_coordinates();
    glPixelStorei(GL_UNPACK_ROW_LENGTH, WIDTH), glPixelStorei(GL_UNPACK_SKIP_PIXELS, 10), glPixelStorei(GL_UNPACK_SKIP_ROWS, 20);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, 5);
    glWindowPos2i(-1, 248);
    glDrawPixels(3, 4, GL_BGRA, GL_UNSIGNED_BYTE, before);
    CHECK_PIXEL(0, 248, 11 ^ 20, 20, 11, 255);
    CHECK_PIXEL(1, 249, 12 ^ 21, 21, 12, 255);
    CHECK_PIXEL(2, 249, 2, 249, 2 ^ 249, 255);
}

TEST(a_negative_zoom_mirrors_about_the_raster_position) {
    const uint8_t greys[2][4] = {{10, 20}, {30, 40}};
    glWindowPos2i(8, 8), glPixelZoom(-2, -1.5f);
    glDrawPixels(2, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, greys);
    glFinish();
    const uint8_t expected[5][6] = {{0}, {0, 40, 40, 30, 30}, {0, 20, 20, 10, 10}, {0, 20, 20, 10, 10}, {0}};
    for (int y = 0; y < 5; y++)
        for (int x = 0; x < 6; x++) CHECK_EQUAL(frame[4 + y][3 + x][0], expected[y][x]);
}

TEST(an_invalid_raster_position_draws_nothing) {
    glRasterPos2f(-2, 0);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "\377\377\377\377");
    CHECK_PIXEL(0, 0, 0, 0, 0, 0);
}

TEST(drawn_pixels_pass_the_per_fragment_operations) {
    draw_coordinates();
    glEnable(GL_SCISSOR_TEST), glScissor(5, 5, 1, 1);
    glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_ONE), glColorMask(1, 0, 1, 1);
    glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, before);
    CHECK_PIXEL(5, 5, 10, 5, 0, 255);
    CHECK_PIXEL(6, 5, 6, 5, 3, 255);
}

TEST(luminance_is_summed_before_it_is_clamped) {
    glDrawPixels(1, 1, GL_RGB, GL_FLOAT, (float[]){1, 1, 0.2f});
    glPixelTransferf(GL_RED_SCALE, 1.5f), glPixelTransferf(GL_GREEN_SCALE, -1.25f);
    float luminance;
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_FLOAT, &luminance);
    CHECK_NEAR(luminance, 0.45, 1e-6);
    CHECK_PIXEL(0, 0, 255, 0, 51, 255);
}

TEST(indices_become_colours_through_the_maps) {
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 4, (float[]){0, 0.2f, 0.4f, 0.6f});
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 2, (float[]){0.2f, 1});
    glPixelTransferi(GL_INDEX_SHIFT, 1), glPixelTransferi(GL_INDEX_OFFSET, 5), glPixelTransferf(GL_RED_SCALE, 9);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_BITMAP, "\x40");
    glPixelTransferf(GL_RED_SCALE, 1);
    CHECK_PIXEL(0, 0, 51, 0, 0, 255);
    CHECK_PIXEL(1, 0, 153, 0, 0, 255);
}

TEST(depths_are_fragments_of_the_raster_colour) {
    glClear(GL_DEPTH_BUFFER_BIT), glEnable(GL_DEPTH_TEST);
    glColor3f(0, 1, 0), glWindowPos2i(0, 0);
    glPixelTransferf(GL_DEPTH_SCALE, 2);
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){0.125f, 0.75f});
    glPixelTransferf(GL_DEPTH_SCALE, 1);
    CHECK_PIXEL(0, 0, 0, 255, 0, 255);
    CHECK_PIXEL(1, 0, 0, 0, 0, 0);
    CHECK_NEAR(read_number(0, 0, GL_DEPTH_COMPONENT), 1u << 30, 256);
    CHECK_EQUAL(read_number(1, 0, GL_DEPTH_COMPONENT), UINT32_MAX);
}

TEST(stencil_indices_skip_the_tests_but_not_the_mask) {
    glClearStencil(0xA5), glClear(GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST), glStencilFunc(GL_NEVER, 0, 0), glStencilMask(0x0F);
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_SHORT, (uint16_t[]){0x13C});
    CHECK_EQUAL(read_number(0, 0, GL_STENCIL_INDEX), 0xAC);
    CHECK_PIXEL(0, 0, 0, 0, 0, 0);
}

TEST(depth_and_stencil_travel_together) {
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (GLuint[]){0xFEDCBA98});
    CHECK_EQUAL(read_number(0, 0, GL_DEPTH_STENCIL), 0xFEDCBA98);
    glWindowPos2i(1, 0), glCopyPixels(0, 0, 1, 1, GL_DEPTH_STENCIL);
    glDepthMask(GL_FALSE), glWindowPos2i(2, 0), glCopyPixels(0, 0, 1, 1, GL_DEPTH_STENCIL);
    CHECK_EQUAL(read_number(1, 0, GL_DEPTH_STENCIL), 0xFEDCBA98);
    CHECK_EQUAL(read_number(2, 0, GL_DEPTH_STENCIL), read_number(3, 0, GL_DEPTH_STENCIL) | 0x98);
}

TEST(reading_leaves_what_is_outside_the_window_and_can_invert) {
    draw_coordinates();
    uint8_t greens[3][4];
    memset(greens, 99, sizeof greens);
    glPixelStorei(GL_PACK_INVERT_MESA, 1);
    glReadPixels(-1, HEIGHT - 2, 3, 3, GL_GREEN, GL_UNSIGNED_BYTE, greens);
    CHECK(!memcmp(greens, (uint8_t[]){99, 99, 99, 99, 99, 249, 249, 99, 99, 248, 248, 99}, sizeof greens));
}

/* A copy must give what reading everything and then drawing it gives. */
static void check_copy(int x, int y, float raster_x, float raster_y, float zoom_x, float zoom_y, int blends) {
    static uint8_t expected[HEIGHT][WIDTH][4], image[HEIGHT][WIDTH][4];
    int width = WIDTH - x - 3, height = HEIGHT - y - 1;
    for (int copies = 0; copies < 2; copies++) {
        glDisable(GL_BLEND), glPixelZoom(1, 1), draw_coordinates();
        if (blends) glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_SRC_COLOR);
        glWindowPos2f(raster_x, raster_y), glPixelZoom(zoom_x, zoom_y);
        glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, image);
        if (copies) glCopyPixels(x, y, width, height, GL_COLOR);
        else glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, image);
        glFinish();
        if (!copies) memcpy(expected, frame, sizeof frame);
    }
    if (memcmp(expected, frame, sizeof frame)) FAIL("from %d, %d to %g, %g by %g, %g", x, y, raster_x, raster_y, zoom_x, zoom_y);
}

TEST(an_overlapping_copy_reads_before_it_writes) {
    const float zooms[] = {1, 1, 1, -1, 2, 0.5f, -1.75f, -0.375f, 1.125f};
    srand(1);
    for (int i = 0; i < 600; i++)
        check_copy(rand() % 9, rand() % 9, rand() % 320 / 4.f - 8, rand() % (HEIGHT * 4 + 64) / 4.f - 8,
                   zooms[rand() % 9], zooms[rand() % 9], rand() % 2);
}

TEST(a_copy_from_beyond_the_window_keeps_its_place) {
    draw_coordinates();
    glWindowPos2i(20, 20), glCopyPixels(-2, -3, 4, 4, GL_COLOR);
    CHECK_PIXEL(23, 23, 1, 0, 1, 255);
    CHECK_PIXEL(21, 23, 21, 23, 21 ^ 23, 255);
}

TEST(a_list_takes_storage_modes_when_compiled_and_transfer_modes_when_called) {
    uint16_t image[] = {0, 0x0080};
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1), glPixelStorei(GL_UNPACK_SWAP_BYTES, 1);
    glNewList(1, GL_COMPILE), glDrawPixels(1, 1, GL_RED, GL_UNSIGNED_SHORT, image), glEndList();
    image[1] = 0;
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 77), glPixelTransferf(GL_RED_SCALE, 0.5f);
    glCallList(1);
    glPixelTransferf(GL_RED_SCALE, 1);
    CHECK_PIXEL(0, 0, 64, 0, 0, 255);
}

TEST(feedback_gets_tokens_in_place_of_pixels) {
    float tokens[16];
    glWindowPos2i(3, 4);
    glFeedbackBuffer(16, GL_2D, tokens), glRenderMode(GL_FEEDBACK);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "\377\377\377\377");
    glBitmap(1, 1, 0, 0, 2, 0, (const GLubyte *)"\377");
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 9);
    const float expected[] = {GL_DRAW_PIXEL_TOKEN, 3, 4, GL_BITMAP_TOKEN, 3, 4, GL_COPY_PIXEL_TOKEN, 5, 4};
    CHECK(!memcmp(tokens, expected, sizeof expected));
    CHECK_PIXEL(3, 4, 0, 0, 0, 0);
}

TEST(a_colour_index_surface_takes_indices_and_gives_indices_or_colours) {
    uint8_t indices[2][4] = {{0}}, red = 0;
    OSMesaContext context = OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL), outer = OSMesaGetCurrentContext();
    CHECK(OSMesaMakeCurrent(context, indices, GL_UNSIGNED_BYTE, 4, 2));
    glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 2, (GLuint[]){0x107, 2}), glPixelTransferi(GL_MAP_COLOR, 1);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_FLOAT, (float[]){4, 2.75f});
    glPixelTransferi(GL_MAP_COLOR, 0), glPixelTransferi(GL_INDEX_OFFSET, 1);
    glWindowPos2i(0, 1), glIndexMask(0xFD), glCopyPixels(0, 0, 2, 1, GL_COLOR), glFinish();
    CHECK(!memcmp(indices, (uint8_t[]){7, 2, 0, 0, 8, 1, 0, 0}, 8));
    CHECK_EQUAL(read_number(0, 0, GL_COLOR_INDEX), 8);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, (float[]){0, 0.2f});
    glReadPixels(1, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
    CHECK_EQUAL(red, 51);
    CHECK_ERROR(glDrawPixels(1, 1, GL_RED, GL_UNSIGNED_BYTE, &red), GL_INVALID_OPERATION);
    OSMesaMakeCurrent(outer, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT), OSMesaDestroyContext(context);
}
