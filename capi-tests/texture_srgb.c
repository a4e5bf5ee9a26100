/* GL_EXT_texture_sRGB. */
#include "texture_probe.h"

static double linear(int byte) {
    double encoded = byte / 255.;
    return 255 * (encoded <= .04045 ? encoded / 12.92 : pow((encoded + .055) / 1.055, 2.4));
}

TEST(colours_are_made_linear_and_alpha_is_not) {
    show_texels(GL_TEXTURE_2D);
    for (int byte = 0; byte < 256; byte++) {
        solid_image(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, 1, 1, RGBA(byte, 255 - byte, 0, byte)), draw_sample(0, 0, 0);
        CHECK_PIXEL(1, 1, lround(linear(byte)), lround(linear(255 - byte)), 0, byte);
    }
}

TEST(every_format_is_converted_and_reads_back_as_it_was_given) {
    show_texels(GL_TEXTURE_2D);
    for (GLenum format = GL_SRGB; format <= GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT; format++) {
        uint8_t texels[16][4];
        solid_image(GL_TEXTURE_2D, 0, format, 4, 4, RGBA(132, 130, 132, 255)), draw_sample(0, 0, 0);
        CHECK_PIXEL_NEAR(1, 1, 59, 58, 59, 255, 2);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        CHECK_EQUAL(texels[5][0], 132);
    }
}

TEST(conversion_comes_before_filtering_and_spares_the_border_colour) {
    show_texels(GL_TEXTURE_1D), set_filters(GL_TEXTURE_1D, GL_LINEAR, GL_LINEAR);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_COMPRESSED_SRGB, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, (uint8_t[]){0, 255});
    CHECK_EQUAL(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGB);
    CHECK_SAMPLE(.5f, 0, 0, 128, 128, 128, 255);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_1D, GL_TEXTURE_BORDER_COLOR, (GLfloat[]){.4f, .2f, 1, 1});
    CHECK_SAMPLE(3, 0, 0, 102, 51, 255, 255);
}

TEST(blocks_must_name_the_same_colour_space_as_their_image) {
    static const uint8_t grey[8] = {0x10, 0x84};
    show_texels(GL_TEXTURE_2D), glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, 4, 4, 0, 8, grey);
    CHECK_SAMPLE(0, 0, 0, 59, 57, 59, 255);
    CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, grey), GL_INVALID_OPERATION);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SRGB, 4, 4, 0, 8, grey), GL_INVALID_ENUM);
    CHECK_ERROR((new_framebuffer(), attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_COMPRESSED_SRGB, 1, 1)), GL_INVALID_ENUM);
    CHECK_ERROR(glColorTable(GL_COLOR_TABLE, GL_SRGB8, 1, GL_RGB, GL_UNSIGNED_BYTE, grey), GL_INVALID_ENUM);
}

TEST(a_framebuffer_stores_colours_unconverted_and_sampling_sees_each) {
    glBindTexture(GL_TEXTURE_2D, 1), show_texels(GL_TEXTURE_2D), solid_image(GL_TEXTURE_2D, 0, GL_SRGB8, 2, 2, RGBA(0, 0, 0, 0));
    GLuint framebuffer = new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    for (int red = 100; red <= 200; red += 100) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer), clear_to(red, 0, 0, 255);
        CHECK_PIXEL(0, 0, red, 0, 0, 255);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        CHECK_SAMPLE(0, 0, 0, lround(linear(red)), 0, 0, 255);
    }
}
