/* Texture images on the pixel path: storage modes in three dimensions, and transfer operations. */
#include "pixel_check.h"

TEST(image_height_and_skipped_images_pick_a_block_both_ways) {
    uint8_t block[4][5][8], packed[3][3][4];
    for (size_t i = 0; i < sizeof block; i++) block[i / 40][i / 8 % 5][i % 8] = i;
    memset(packed, 255, sizeof packed);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 5), glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 5);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3), glPixelStorei(GL_UNPACK_SKIP_ROWS, 2), glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_ALPHA, 2, 2, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE, block);
    glPixelStorei(GL_PACK_IMAGE_HEIGHT, 3), glPixelStorei(GL_PACK_SKIP_IMAGES, 1);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, packed);
    for (int z = 0; z < 3; z++)
        for (int y = 0; y < 3; y++)
            for (int x = 0; x < 4; x++) CHECK_EQUAL(packed[z][y][x], z > 0 && y < 2 && x < 2 ? block[z][y + 2][x + 3] : 255);

    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 2, 1, 0, GL_ALPHA, GL_UNSIGNED_BYTE, block);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, packed);
    CHECK_BYTES(packed, block[0][2][3], block[0][2][4]);
}

TEST(transfer_operations_act_on_the_way_in_and_not_on_the_way_out) {
    uint8_t texels[12];
    DRAW_ROW(30, 31, 32, 33), glPixelTransferf(GL_RED_SCALE, 2);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, (uint8_t[12]){10, 11, 12, 13});
    glTexSubImage1D(GL_TEXTURE_1D, 0, 1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, (uint8_t[]){20});
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 2, 0, 0, 1);
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_BYTES(texels, 20, 11, 12, 13, 40, 20, 20, 255, 60, 31, 32, 33);
}

TEST(a_textures_luminance_is_red_and_not_a_sum) {
    uint8_t texel[4];
    DRAW_ROW(30, 31, 32, 33), glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, 0, 0, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    CHECK_BYTES(texel, 30, 0, 0, 33);
}

TEST(indices_become_a_textures_colours_through_the_maps) {
    uint8_t greens[2];
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 2, (float[]){0.2f, 0.4f});
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 2, 0, GL_COLOR_INDEX, GL_BITMAP, "\x80");
    glGetTexImage(GL_TEXTURE_1D, 0, GL_GREEN, GL_UNSIGNED_BYTE, greens);
    CHECK_BYTES(greens, 102, 51);
}

TEST(drawn_pixels_and_bitmaps_are_textured_and_fogged) {
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_NEAREST), glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 2, 0, GL_RGB, GL_FLOAT, (float[]){0, 0, 0, 1, 0, 1}), glEnable(GL_TEXTURE_1D);
    glTexCoord1f(0.75f), glWindowPos2i(0, 0), glTexCoord1f(0);
    DRAW_ROW(10, 20, 30, 40), glBitmap(1, 1, -1, 0, 0, 0, (const GLubyte *)"\x80");
    CHECK_DRAWN(0, 0, 10, 0, 30, 40, 255, 0, 255, 255);
    glEnable(GL_FOG), glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), glFogfv(GL_FOG_COLOR, (float[]){0, 1, 0, 0});
    glFogCoordf(100), glWindowPos2i(0, 0), DRAW_ROW(10, 20, 30, 40);
    CHECK_DRAWN(0, 0, 0, 255, 0, 40);
}
