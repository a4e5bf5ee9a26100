/* Texture objects and their parameters (§3.8.4, §3.8.12), and the errors of image commands. */
#include "texture_probe.h"

TEST(a_name_is_a_texture_from_its_first_binding_to_its_deletion) {
    GLuint name;
    glGenTextures(1, &name);
    CHECK(!glIsTexture(name));
    glActiveTexture(GL_TEXTURE3), glBindTexture(GL_TEXTURE_3D, name);
    CHECK(glIsTexture(name) && glAreTexturesResident(1, &name, NULL));
    CHECK_ERROR(glBindTexture(GL_TEXTURE_2D, name), GL_INVALID_OPERATION);
    glActiveTexture(GL_TEXTURE0), glDeleteTextures(1, &name), glActiveTexture(GL_TEXTURE3);
    CHECK(!glIsTexture(name));
    CHECK_EQUAL(get_integer(GL_TEXTURE_BINDING_3D), 0);
    CHECK_ERROR(glAreTexturesResident(1, &name, NULL), GL_INVALID_VALUE);
}

TEST(drawing_outlives_the_texture_that_it_samples) {
    glBindTexture(GL_TEXTURE_2D, 7), show_texels(GL_TEXTURE_2D);
    solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, RGBA(1, 2, 3, 4));
    draw_sample(0, 0, 0);
    glDeleteTextures(1, (GLuint[]){7});
    CHECK_PIXEL(5, 5, 1, 2, 3, 4);
}

TEST(each_parameter_has_its_default_and_is_restored_by_a_pop) {
    static const GLint PARAMETERS[][3] = {
        {GL_TEXTURE_WRAP_S, GL_REPEAT, GL_CLAMP}, {GL_TEXTURE_WRAP_T, GL_REPEAT, GL_MIRRORED_REPEAT},
        {GL_TEXTURE_WRAP_R, GL_REPEAT, GL_CLAMP_TO_BORDER}, {GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR},
        {GL_TEXTURE_MAG_FILTER, GL_LINEAR, GL_NEAREST}, {GL_TEXTURE_MIN_LOD, -1000, 2}, {GL_TEXTURE_MAX_LOD, 1000, 3},
        {GL_TEXTURE_BASE_LEVEL, 0, 4}, {GL_TEXTURE_MAX_LEVEL, 1000, 5}, {GL_TEXTURE_LOD_BIAS, 0, -2},
        {GL_DEPTH_TEXTURE_MODE, GL_LUMINANCE, GL_ALPHA}, {GL_TEXTURE_COMPARE_MODE, GL_NONE, GL_COMPARE_R_TO_TEXTURE},
        {GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL, GL_NEVER}, {GL_GENERATE_MIPMAP, 0, 1}, {GL_TEXTURE_MAX_ANISOTROPY_EXT, 1, 8},
    };
    glBindTexture(GL_TEXTURE_2D, 1), glPushAttrib(GL_TEXTURE_BIT);
    for (int i = 0; i < COUNT(PARAMETERS); i++) {
        glTexParameteri(GL_TEXTURE_2D, PARAMETERS[i][0], PARAMETERS[i][2]);
        CHECK_EQUAL(texture_parameter(GL_TEXTURE_2D, PARAMETERS[i][0]), PARAMETERS[i][2]);
    }
    glBindTexture(GL_TEXTURE_2D, 2), glPopAttrib();
    CHECK_EQUAL(get_integer(GL_TEXTURE_BINDING_2D), 1);
    for (int i = 0; i < COUNT(PARAMETERS); i++) CHECK_EQUAL(texture_parameter(GL_TEXTURE_2D, PARAMETERS[i][0]), PARAMETERS[i][1]);
}

TEST(priorities_are_clamped) {
    float priority;
    glBindTexture(GL_TEXTURE_1D, 1);
    glPrioritizeTextures(2, (GLuint[]){1, 99}, (float[]){-3, .5f});
    glGetTexParameterfv(GL_TEXTURE_1D, GL_TEXTURE_PRIORITY, &priority);
    CHECK_EQUAL(priority, 0);
}

TEST(the_enabled_target_of_highest_precedence_applies) {
    static const GLenum FLAT[] = {GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE_ARB};
    show_texels(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, RGBA(10, 0, 0));
    CHECK_SAMPLE(0, 0, 1, 10, 0, 0, 255);
    for (int i = 0; i < 2; i++) {
        show_texels(FLAT[i]), solid_image(FLAT[i], 0, GL_RGB, 1, 1, RGBA(20 + 10 * i, 0, 0, 0));
        CHECK_SAMPLE(0, 0, 1, 20 + 10 * i, 0, 0, 255);
    }
    show_texels(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, RGBA(40, 0, 0));
    CHECK_SAMPLE(0, 0, 1, 40, 0, 0, 255);
    glEnable(GL_TEXTURE_CUBE_MAP);
    CHECK_SAMPLE(0, 0, 1, 255, 255, 255, 255);
}

TEST(binding_again_picks_up_another_contexts_change) {
    static uint8_t pixel[4];
    OSMesaContext first = OSMesaGetCurrentContext(), second = OSMesaCreateContext(OSMESA_RGBA, first);
    glBindTexture(GL_TEXTURE_2D, 1), show_texels(GL_TEXTURE_2D);
    solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, RGBA(1, 1, 1, 1));
    CHECK_SAMPLE(0, 0, 0, 1, 1, 1, 1);
    OSMesaMakeCurrent(second, pixel, GL_UNSIGNED_BYTE, 1, 1);
    glBindTexture(GL_TEXTURE_2D, 1), solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, RGBA(50, 60, 70, 80));
    OSMesaMakeCurrent(first, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
    OSMesaDestroyContext(second);
    glBindTexture(GL_TEXTURE_2D, 1);
    CHECK_SAMPLE(0, 0, 0, 50, 60, 70, 80);
}

TEST(bad_parameters_are_refused) {
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_WRAP_S, GL_CLAMP), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_RESIDENT, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1), GL_INVALID_VALUE);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_WRAP_T, GL_REPEAT), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glGenTextures(-1, NULL), GL_INVALID_VALUE);
}

TEST(a_bad_image_command_records_its_error_and_changes_nothing) {
    static const struct { GLenum target; int level, internal, width, height, border; GLenum format, type, error; } CASES[] = {
        {GL_TEXTURE_1D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_ENUM},
        {GL_TEXTURE_CUBE_MAP, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_ENUM},
        {GL_TEXTURE_2D, -1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_2D, 14, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_2D, 13, GL_RGBA, 2, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_2D, 0, 5, 1, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_2D, 0, GL_STENCIL_INDEX8, 1, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_2D, 0, GL_RGBA, -1, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_2D, 0, GL_RGBA, INT32_MAX, INT32_MAX, 0, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_2D, 0, GL_RGBA, 6, 6, 2, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_2D, 0, GL_RGBA, 1, 3, 1, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_STENCIL_INDEX, GL_FLOAT, GL_INVALID_ENUM},
        {GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_STENCIL_INDEX, GL_FLOAT, GL_INVALID_OPERATION},
        {GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION},
        {GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, GL_INVALID_OPERATION},
        {GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_RED, GL_FLOAT, GL_INVALID_OPERATION},
        {GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_RECTANGLE_ARB, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
        {GL_TEXTURE_RECTANGLE_ARB, 0, GL_RGBA, 3, 3, 1, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE},
    };
    uint8_t bytes[16] = {0};
    show_texels(GL_TEXTURE_2D), solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, RGBA(10, 20, 30, 40));
    CHECK_ERROR(glTexImage3D(GL_TEXTURE_3D, 0, GL_DEPTH_COMPONENT, 1, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, bytes), GL_INVALID_OPERATION);
    for (int i = 0; i < COUNT(CASES); i++) {
        __auto_type c = CASES[i];
        glTexImage2D(c.target, c.level, c.internal, c.width, c.height, c.border, c.format, c.type, bytes);
        if (glGetError() != c.error) FAIL("case %d did not record %#x", i, c.error);
    }
    CHECK_ERROR(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, GL_RGBA, GL_FLOAT, NULL), GL_OUT_OF_MEMORY);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, -1, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes), GL_INVALID_VALUE);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, INT32_MAX, 0, INT32_MAX, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes), GL_INVALID_VALUE);
    CHECK_ERROR(glTexSubImage2D(GL_PROXY_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes), GL_INVALID_ENUM);
    CHECK_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, 4, 0, 0, 1, 1, 0), GL_INVALID_ENUM);
    CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 0, 0, 2, 2), GL_INVALID_VALUE);
    CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, INT32_MAX, INT32_MIN, 2, 2), GL_NO_ERROR);
    CHECK_ERROR(glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, bytes), GL_INVALID_OPERATION);
    CHECK_ERROR(glGetTexImage(GL_TEXTURE_2D, 0, GL_COLOR_INDEX, GL_FLOAT, bytes), GL_INVALID_ENUM);
    CHECK_ERROR(glGetnTexImageARB(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, 15, bytes), GL_INVALID_OPERATION);
    CHECK_ERROR(level_parameter(GL_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH), GL_INVALID_ENUM);
    CHECK_ERROR(glGenerateMipmap(GL_TEXTURE_RECTANGLE_ARB), GL_INVALID_ENUM);
    CHECK_EQUAL(bytes[0], 0);
    CHECK_SAMPLE(0, 0, 0, 10, 20, 30, 40);
}
