/* Specifying, copying and querying texture images (§3.8.1, §3.8.2, §6.1.3, §6.1.4). */
#include "texture_probe.h"

static const struct { GLenum base, formats[13]; } FAMILIES[] = {
    {GL_ALPHA, {GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_ALPHA12, GL_ALPHA16}},
    {GL_LUMINANCE, {1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8, GL_LUMINANCE12, GL_LUMINANCE16}},
    {GL_LUMINANCE_ALPHA, {2, GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2, GL_LUMINANCE8_ALPHA8,
                          GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12, GL_LUMINANCE16_ALPHA16}},
    {GL_INTENSITY, {GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY8, GL_INTENSITY12, GL_INTENSITY16}},
    {GL_RGB, {3, GL_RGB, GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB8, GL_RGB10, GL_RGB12, GL_RGB16}},
    {GL_RGBA, {4, GL_RGBA, GL_RGBA2, GL_RGBA4, GL_RGB5_A1, GL_RGBA8, GL_RGB10_A2, GL_RGBA12, GL_RGBA16}},
};

TEST(each_internal_format_keeps_the_components_of_its_base) {
    /* For each family: what a query returns (table 6.1), and what replaces a white fragment. */
    static const uint8_t RETURNED[][4] = {{0, 0, 0, 40}, {10, 0, 0, 255}, {10, 0, 0, 40}, {10, 0, 0, 255}, {10, 20, 30, 255}, {10, 20, 30, 40}};
    static const uint8_t SHOWN[][4] = {{255, 255, 255, 40}, {10, 10, 10, 255}, {10, 10, 10, 40}, {10, 10, 10, 10}, {10, 20, 30, 255}, {10, 20, 30, 40}};
    show_texels(GL_TEXTURE_2D);
    for (int f = 0; f < COUNT(FAMILIES); f++)
        for (const GLenum *format = FAMILIES[f].formats; *format; format++) {
            uint8_t texel[4];
            GLenum base = FAMILIES[f].base;
            solid_image(GL_TEXTURE_2D, 0, *format, 1, 1, RGBA(10, 20, 30, 40));
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
            CHECK(!memcmp(texel, RETURNED[f], 4));
            CHECK_SAMPLE(0, 0, 0, SHOWN[f][0], SHOWN[f][1], SHOWN[f][2], SHOWN[f][3]);
            CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), *format);
            CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_GREEN_SIZE) >= 8, base == GL_RGB || base == GL_RGBA);
            CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_SIZE) >= 8, RETURNED[f][3] == 40);
            CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTENSITY_SIZE) >= 8, base == GL_INTENSITY);
        }
}

TEST(wide_formats_and_packed_depths_come_back_bit_for_bit) {
    uint32_t given[30], returned[30];
    fill_randomly(given, sizeof given);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, 5, 3, 0, GL_RGBA, GL_UNSIGNED_SHORT, given);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_SHORT, returned);
    CHECK(!memcmp(given, returned, sizeof given));
    fill_randomly(given, sizeof given);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 5, 6, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, given);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, returned);
    CHECK(!memcmp(given, returned, sizeof given));
}

TEST(a_sub_volume_obeys_the_storage_modes_and_counts_from_inside_the_border) {
    uint8_t source[4][5][8], texels[4][4][4], zeros[64] = {0};
    fill_randomly(source, sizeof source);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_ALPHA, 4, 4, 4, 1, GL_ALPHA, GL_UNSIGNED_BYTE, zeros);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 7), glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 5);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3), glPixelStorei(GL_UNPACK_SKIP_ROWS, 2), glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
    glTexSubImage3D(GL_TEXTURE_3D, 0, -1, 0, 1, 3, 2, 2, GL_ALPHA, GL_UNSIGNED_BYTE, source);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, texels);
    for (int i = 0; i < 64; i++) {
        int x = i % 4, y = i / 4 % 4, z = i / 16;
        CHECK_EQUAL(texels[z][y][x], x < 3 && y >= 1 && y < 3 && z >= 2 ? source[z - 1][y + 1][x + 3] : 0);
    }
}

TEST(transfer_modes_act_on_the_way_in_but_not_on_the_way_out) {
    uint8_t texel[4];
    glPixelTransferf(GL_RED_SCALE, 2), glPixelTransferf(GL_ALPHA_BIAS, .2f);
    solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, RGBA(10, 20, 30, 40));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    CHECK(!memcmp(texel, RGBA(20, 20, 30, 91), 4));
}

TEST(a_reducing_convolution_shrinks_the_image) {
    uint8_t texels[2];
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_INTENSITY, 3, GL_LUMINANCE, GL_FLOAT, (float[]){1, 0, 1});
    glEnable(GL_CONVOLUTION_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_ALPHA, 4, 0, GL_ALPHA, GL_UNSIGNED_BYTE, RGBA(1, 2, 4, 8));
    CHECK_EQUAL(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 2);
    glGetTexImage(GL_TEXTURE_1D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, texels);
    CHECK(texels[0] == 5 && texels[1] == 10);
}

TEST(a_sink_changes_an_images_state_but_not_its_texels) {
    show_texels(GL_TEXTURE_2D);
    solid_image(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, RGBA(10, 20, 30, 0));
    draw_sample(0, 0, 0);
    glMinmax(GL_MINMAX, GL_RGB, GL_TRUE), glEnable(GL_MINMAX);
    solid_image(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, RGBA(99, 99, 99, 0));
    solid_image(GL_TEXTURE_2D, 1, GL_RGB, 1, 1, RGBA(99, 99, 99, 0));
    glDisable(GL_MINMAX);
    CHECK_SAMPLE(0, 0, 0, 10, 20, 30, 255);
    CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 1);
}

TEST(copies_take_the_read_buffer_into_every_kind_of_target) {
    uint8_t picture[4][4][4], texels[2][2][2][4];
    fill_randomly(picture, sizeof picture);
    glWindowPos2i(10, 20), glDrawPixels(4, 4, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 10, 21, 4, 0);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 3, 10, 20, 1);
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK(!memcmp(texels, picture[1], 12) && !memcmp(texels[0][1][1], picture, 4));
    const GLenum flat[] = {GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y};
    for (int i = 0; i < COUNT(flat); i++) {
        glCopyTexImage2D(flat[i], 0, GL_RGBA, 10 + i, 21, 2, 2, 0);
        glGetTexImage(flat[i], 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        CHECK(!memcmp(texels[0][0], picture[1][i], 8) && !memcmp(texels[0][1], picture[2][i], 8));
    }
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 1, 1, 12, 23, 2, 1);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK(!memcmp(texels[1][1], picture[3][2], 8));
}

TEST(a_depth_format_copies_the_depth_and_stencil_buffers) {
    uint32_t texel;
    glClearDepth(.2), glClearStencil(0x5a), glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, 5, 5, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &texel);
    CHECK_EQUAL(texel, 0x3333335a);
}

TEST(texels_copied_from_outside_the_buffer_stay_as_they_were) {
    show_texels(GL_TEXTURE_2D), clear_to(10, 20, 30, 40);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, -1, 0, 2, 1, 0);
    CHECK_SAMPLE(.25f, 0, 0, 0, 0, 0, 255);
    CHECK_SAMPLE(.75f, 0, 0, 10, 20, 30, 255);
    clear_to(50, 60, 70, 80);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, WIDTH - 1, 0, 2, 1, 0);
    CHECK_SAMPLE(.25f, 0, 0, 50, 60, 70, 255);
    CHECK_SAMPLE(.75f, 0, 0, 10, 20, 30, 255);
}

TEST(drawing_keeps_the_texels_that_it_was_issued_with) {
    show_texels(GL_TEXTURE_2D);
    for (int size = 1; size <= 512; size *= 512) {
        for (int x = 0; x < 6; x++) {
            const uint8_t *color = RGBA(10 * x, size, 0, 255);
            if (x % 3) glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, color);
            else solid_image(GL_TEXTURE_2D, 0, GL_RGBA, size, size, color);
            glViewport(x, 0, 1, 1), draw_sample(0, 0, 0);
        }
        for (int x = 0; x < 6; x++) CHECK_PIXEL(x, 0, 10 * x, size % 256, 0, 255);
    }
}

TEST(images_pass_through_pixel_buffers) {
    uint8_t bytes[8];
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER_ARB, 1), glBindBuffer(GL_PIXEL_PACK_BUFFER_ARB, 1);
    glBufferData(GL_PIXEL_UNPACK_BUFFER_ARB, 8, (uint8_t[]){1, 2, 3, 4, 0, 0, 0, 0}, GL_STREAM_DRAW);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA, GL_UNSIGNED_BYTE, (void *)4);
    glGetBufferSubData(GL_PIXEL_PACK_BUFFER_ARB, 0, 8, bytes);
    CHECK(!memcmp(bytes + 4, RGBA(3, 2, 1, 4), 4));
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 3, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, (void *)5), GL_INVALID_OPERATION);
}

TEST(a_list_keeps_the_pixels_and_leaves_proxies_out) {
    uint8_t color[4] = {10, 20, 30, 40};
    glNewList(1, GL_COMPILE);
    solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, color);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glEndList();
    CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    CHECK_EQUAL(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 8);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 100), glCallList(1);
    show_texels(GL_TEXTURE_2D);
    CHECK_SAMPLE(0, 0, 0, 10, 20, 30, 40);
}

TEST(a_proxy_is_null_when_its_image_is_too_large) {
    static const struct { GLenum target, limit; int size; } PROXIES[] = {
        {GL_PROXY_TEXTURE_2D, GL_MAX_TEXTURE_SIZE, 8192},
        {GL_PROXY_TEXTURE_CUBE_MAP, GL_MAX_CUBE_MAP_TEXTURE_SIZE, 8192},
        {GL_PROXY_TEXTURE_RECTANGLE_ARB, GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB, 8192},
    };
    for (int i = 0; i < 2 * COUNT(PROXIES); i++) {
        int fits = i % 2 == 0, size = PROXIES[i / 2].size + !fits;
        CHECK_EQUAL(get_integer(PROXIES[i / 2].limit), PROXIES[i / 2].size);
        glTexImage2D(PROXIES[i / 2].target, 0, GL_RGB8, size, size, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
        CHECK_EQUAL(level_parameter(PROXIES[i / 2].target, 0, GL_TEXTURE_HEIGHT), fits * size);
        CHECK_EQUAL(level_parameter(PROXIES[i / 2].target, 0, GL_TEXTURE_RED_SIZE), fits * 8);
    }
    glTexImage3D(GL_PROXY_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(level_parameter(GL_PROXY_TEXTURE_3D, 0, GL_TEXTURE_DEPTH), 4);
    glTexImage3D(GL_PROXY_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(level_parameter(GL_PROXY_TEXTURE_3D, 0, GL_TEXTURE_DEPTH), 0);
}
