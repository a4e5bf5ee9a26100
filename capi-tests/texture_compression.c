/* Compressed images (§3.8.3) in the formats of GL_EXT_texture_compression_s3tc. */
#include "texture_probe.h"

enum {
    DXT1 = GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
    DXT1_ALPHA = GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
    DXT3 = GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
    DXT5 = GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
};

static int block_bytes(GLenum format) { return format <= DXT1_ALPHA ? 8 : 16; }

/* A component of texel `at` of a block, by the formulas of the extension's appendix. */
static double decoded(GLenum format, const uint8_t *block, int at, int channel) {
    const uint8_t *colors = block + block_bytes(format) - 8;
    int ends[2] = {colors[0] | colors[1] << 8, colors[2] | colors[3] << 8}, code = colors[4 + at / 4] >> at % 4 * 2 & 3;
    int has_three = format <= DXT1_ALPHA && ends[0] <= ends[1];
    if (channel < 3) {
        int shift = (int[]){11, 5, 0}[channel], most = channel == 1 ? 63 : 31;
        double a = 255. * (ends[0] >> shift & most) / most, b = 255. * (ends[1] >> shift & most) / most;
        return has_three ? (double[]){a, b, (a + b) / 2, 0}[code] : (double[]){a, b, (2 * a + b) / 3, (a + 2 * b) / 3}[code];
    }
    if (format <= DXT1_ALPHA) return format == DXT1_ALPHA && has_three && code == 3 ? 0 : 255;
    if (format == DXT3) return 17 * (block[at / 2] >> at % 2 * 4 & 15);
    code = (block[2 + 3 * at / 8] | block[3 + 3 * at / 8] << 8) >> 3 * at % 8 & 7;
    int steps = block[0] > block[1] ? 7 : 5;
    if (code < 2) return block[code];
    return code > steps ? 255 * (code - 6) : ((steps + 1. - code) * block[0] + (code - 1) * block[1]) / steps;
}

static void check_decoding(GLenum format, const uint8_t *blocks) {
    uint8_t texels[22][30][4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    for (int i = 0; i < 22 * 30 * 4 && !failures; i++) {
        int y = i / 120, x = i / 4 % 30;
        CHECK_NEAR(texels[y][x][i % 4], decoded(format, blocks + (y / 4 * 8 + x / 4) * block_bytes(format), y % 4 * 4 + x % 4, i % 4), .501);
    }
}

TEST(blocks_decode_to_the_nearest_bytes_and_come_back_unchanged) {
    uint8_t blocks[48 * 16], returned[sizeof blocks];
    for (GLenum format = DXT1; format <= DXT5; format++) {
        int size = block_bytes(format);
        fill_randomly(blocks, sizeof blocks);
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 30, 22, 0, 48 * size, blocks);
        fill_randomly(blocks + 46 * size, 2 * size);
        glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 24, 20, 6, 2, format, 2 * size, blocks + 46 * size);
        check_decoding(format, blocks);
        CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 48 * size);
        glGetCompressedTexImage(GL_TEXTURE_2D, 0, returned);
        CHECK(!memcmp(blocks, returned, 48 * size));
    }
}

TEST(encoding_keeps_a_picture_close_and_texels_true_to_their_blocks) {
    uint8_t picture[22][30][4], texels[22][30][4], blocks[48 * 16];
    for (int i = 0; i < 22 * 30; i++) {
        int x = i % 30, y = i / 30, shade = 4 * x + 5 * y;
        memcpy(picture[y][x], RGBA(shade, 240 - shade, 60 + shade / 2, 255 - 4 * x), 4);
    }
    for (GLenum format = DXT1; format <= DXT5; format++) {
        glTexImage2D(GL_TEXTURE_2D, 0, format, 30, 22, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture);
        glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks);
        check_decoding(format, blocks);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        for (int i = 0; i < 22 * 30 * 4 && !failures; i++)
            if (i % 4 < 3 || format >= DXT3) CHECK_NEAR(((uint8_t *)texels)[i], ((uint8_t *)picture)[i], 9);
    }
}

TEST(one_bit_alpha_blackens_what_is_less_than_half_opaque) {
    show_texels(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, DXT1_ALPHA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, RGBA(255, 0, 255, 127, 255, 0, 255, 128));
    CHECK_SAMPLE(.25f, 0, 0, 0, 0, 0, 0);
    CHECK_SAMPLE(.75f, 0, 0, 255, 0, 255, 255);
}

TEST(a_sub_image_leaves_the_other_blocks_alone) {
    uint8_t blocks[4][16], returned[4][16];
    fill_randomly(blocks, sizeof blocks);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT5, 8, 8, 0, 64, blocks);
    clear_to(0, 255, 0, 77);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 0, 0, 4, 4);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, returned);
    CHECK(!memcmp(blocks, returned, 48));
    show_texels(GL_TEXTURE_2D);
    CHECK_SAMPLE(.8f, .8f, 0, 0, 255, 0, 77);
}

TEST(a_generic_format_is_compressed_where_a_block_format_suits) {
    static const GLenum CHOICES[][3] = {
        {GL_TEXTURE_2D, GL_COMPRESSED_RGB, DXT1}, {GL_TEXTURE_CUBE_MAP_POSITIVE_Z, GL_COMPRESSED_RGBA, DXT5},
        {GL_TEXTURE_2D, GL_COMPRESSED_INTENSITY, GL_INTENSITY}, {GL_TEXTURE_RECTANGLE_ARB, GL_COMPRESSED_RGB, GL_RGB},
    };
    for (int i = 0; i < COUNT(CHOICES); i++) {
        solid_image(CHOICES[i][0], 0, CHOICES[i][1], 4, 4, RGBA(0, 0, 0, 0));
        CHECK_EQUAL(level_parameter(CHOICES[i][0], 0, GL_TEXTURE_INTERNAL_FORMAT), CHOICES[i][2]);
        CHECK_EQUAL(level_parameter(CHOICES[i][0], 0, GL_TEXTURE_COMPRESSED), i < 2);
    }
}

TEST(generated_levels_are_compressed_too) {
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    solid_image(GL_TEXTURE_2D, 0, DXT3, 16, 16, RGBA(255, 0, 255, 34));
    CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 4, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 16);
    show_texels(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 4);
    CHECK_SAMPLE(0, 0, 0, 255, 0, 255, 34);
}

TEST(bad_compressed_images_are_refused) {
    uint8_t blocks[256] = {0};
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 4, 4, 0, 8, blocks), GL_INVALID_ENUM);
    CHECK_ERROR(glCompressedTexImage1D(GL_TEXTURE_1D, 0, DXT1, 4, 0, 8, blocks), GL_INVALID_ENUM);
    CHECK_ERROR(glCompressedTexImage3D(GL_TEXTURE_3D, 0, DXT1, 4, 4, 1, 0, 8, blocks), GL_INVALID_ENUM);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_RECTANGLE_ARB, 0, DXT1, 4, 4, 0, 8, blocks), GL_INVALID_ENUM);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 4, 4, 1, 8, blocks), GL_INVALID_OPERATION);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 4, 4, 0, 16, blocks), GL_INVALID_VALUE);
    CHECK_ERROR(glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks), GL_INVALID_OPERATION);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 8, 8, 0, 32, blocks);
    CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, DXT3, 16, blocks), GL_INVALID_OPERATION);
    CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 3, 4, DXT1, 8, blocks), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, blocks), GL_INVALID_OPERATION);
    CHECK_ERROR(glGetnCompressedTexImageARB(GL_TEXTURE_2D, 0, 31, blocks), GL_INVALID_OPERATION);
}
