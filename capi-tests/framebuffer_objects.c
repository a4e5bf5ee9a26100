/* GL_ARB_framebuffer_object: attachments, completeness and drawing to textures. */
#include "texture_probe.h"

#define CHECK_STATUS(status) CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), status)

static GLint attachment_parameter(GLenum point, GLenum name) {
    GLint value = -12345;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, name, &value);
    return value;
}

static void attach_texture(GLenum point, GLuint name, GLenum internal) {
    glBindTexture(GL_TEXTURE_2D, name);
    solid_image(GL_TEXTURE_2D, 0, internal, 8, 8, RGBA(0, 0, 0, 0));
    glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, name, 0);
}

TEST(each_rule_of_completeness_has_its_status) {
    new_framebuffer();
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_RGBA8, 4, 4);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 4, 4);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 4, 4);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER);
    glDrawBuffer(GL_NONE);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER);
    glReadBuffer(GL_NONE);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    attach_texture(GL_COLOR_ATTACHMENT3, 1, GL_COMPRESSED_RGB);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    solid_image(GL_TEXTURE_2D, 0, GL_INTENSITY, 4, 4, RGBA(0, 0, 0, 0));
    CHECK_STATUS(GL_FRAMEBUFFER_UNSUPPORTED);
}

TEST(an_incomplete_framebuffer_can_be_neither_drawn_to_nor_read) {
    uint8_t pixel[4] = {0};
    new_framebuffer();
    CHECK_ERROR(glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
    CHECK_ERROR(glRectf(0, 0, 1, 1), GL_INVALID_FRAMEBUFFER_OPERATION);
    CHECK_ERROR(glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel), GL_INVALID_FRAMEBUFFER_OPERATION);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel), GL_INVALID_FRAMEBUFFER_OPERATION);
    CHECK_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0), GL_INVALID_FRAMEBUFFER_OPERATION);
    CHECK_ERROR(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST), GL_INVALID_FRAMEBUFFER_OPERATION);
}

TEST(what_is_drawn_to_a_texture_is_sampled_in_its_base_format) {
    static const struct { GLenum internal; uint8_t shown[4]; } CASES[] = {
        {GL_RGBA8, {51, 102, 153, 204}}, {GL_RGBA16, {51, 102, 153, 204}}, {GL_RGB, {51, 102, 153, 255}},
        {GL_LUMINANCE, {51, 51, 51, 255}}, {GL_LUMINANCE_ALPHA, {51, 51, 51, 204}}, {GL_ALPHA, {255, 255, 255, 204}},
    };
    for (int i = 0; i < COUNT(CASES); i++) {
        const uint8_t *shown = CASES[i].shown;
        new_framebuffer(), attach_texture(GL_COLOR_ATTACHMENT0, 1, CASES[i].internal);
        glDisable(GL_TEXTURE_2D), glColor4f(.2f, .4f, .6f, .8f), glRectf(-1, -1, 1, 1);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        show_texels(GL_TEXTURE_2D), glColor4f(1, 1, 1, 1);
        CHECK_SAMPLE(.5f, .5f, 0, shown[0], shown[1], shown[2], shown[3]);
    }
}

TEST(two_attachments_can_take_turns_as_source_and_target) {
    for (int luminance = 0; luminance < 2; luminance++) {
        new_framebuffer();
        for (int n = 0; n < 2; n++) attach_texture(GL_COLOR_ATTACHMENT0 + n, 1 + n, luminance ? GL_LUMINANCE : GL_RGB), show_texels(GL_TEXTURE_2D);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD), glColor3ub(10, 10, 10);
        for (int pass = 0; pass < 5; pass++) {
            glDrawBuffer(GL_COLOR_ATTACHMENT0 + pass % 2), glBindTexture(GL_TEXTURE_2D, 2 - pass % 2);
            draw_sample(0, 0, 0);
        }
        CHECK_PIXEL(1, 1, 50, luminance ? 0 : 50, luminance ? 0 : 50, 255);
    }
}

TEST(drawing_and_image_commands_on_an_attached_texture_keep_their_order) {
    uint16_t texels[64][4];
    new_framebuffer(), attach_texture(GL_COLOR_ATTACHMENT0, 1, GL_RGBA16);
    clear_to(1, 2, 3, 4);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT, (uint16_t[]){1000, 0, 0, 0});
    CHECK_PIXEL(0, 0, 4, 0, 0, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_SHORT, texels);
    CHECK(texels[0][0] == 1000 && texels[1][2] == 3 * 257);
    solid_image(GL_TEXTURE_2D, 0, GL_RGB, 16, 16, RGBA(9, 8, 7, 6));
    CHECK_PIXEL(15, 15, 9, 8, 7, 255);
}

TEST(a_face_a_slice_or_a_level_is_drawn_to_alone) {
    uint8_t texels[3][4] = {{0}};
    new_framebuffer();
    glBindTexture(GL_TEXTURE_3D, 1);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0, 1);
    CHECK_EQUAL(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER), 1);
    clear_to(1, 2, 3, 4);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK(!memcmp(texels, RGBA(0, 0, 0, 0, 1, 2, 3, 4, 0, 0, 0, 0), 12));
    glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, 1, 0, 3);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);

    glBindTexture(GL_TEXTURE_CUBE_MAP, 2);
    for (int face = 0; face < 6; face++) solid_image(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, 2, 2, RGBA(0, 0, 0, 0));
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 2, 1);
    CHECK_EQUAL(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE), GL_TEXTURE_CUBE_MAP_NEGATIVE_Y);
    clear_to(5, 6, 7, 8);
    for (int face = 0; face < 6; face++) {
        glGetTexImage(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        CHECK_EQUAL(texels[0][0], face == 3 ? 5 : 0);
    }
}

TEST(a_packed_texture_serves_as_depth_and_stencil_buffer) {
    uint32_t texel;
    new_framebuffer(), attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA, 8, 8);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 1, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (uint32_t[]){0xffffff07});
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, 1, 0);
    CHECK(get_integer(GL_DEPTH_BITS) == 24 && get_integer(GL_STENCIL_BITS) == 8 && get_integer(GL_ACCUM_RED_BITS) == 0);
    glEnable(GL_DEPTH_TEST), glEnable(GL_STENCIL_TEST), glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glDepthRange(0, 0), glRectf(-1, -1, 1, 1);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &texel);
    CHECK_EQUAL(texel, 8);
    /* Drawing reaches only as far as the smallest attachment. */
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    CHECK_PIXEL(1, 1, 0, 0, 0, 0);
}

TEST(deleting_detaches_only_from_the_bound_framebuffer) {
    GLuint other = new_framebuffer(), renderbuffer = attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA, 4, 4);
    clear_to(1, 2, 3, 4);
    new_framebuffer(), glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    glDeleteRenderbuffers(1, &renderbuffer);
    CHECK_EQUAL(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
    glBindFramebuffer(GL_FRAMEBUFFER, other);
    CHECK_PIXEL(0, 0, 1, 2, 3, 4);
    glDeleteFramebuffers(1, &other);
    CHECK(!glIsFramebuffer(other) && get_integer(GL_READ_FRAMEBUFFER_BINDING) == 0);
    CHECK_PIXEL(0, 0, 0, 0, 0, 0);
}

TEST(only_the_suffixed_commands_bind_names_that_were_not_generated) {
    CHECK_ERROR(glBindFramebuffer(GL_FRAMEBUFFER, 5), GL_INVALID_OPERATION);
    CHECK_ERROR(glBindRenderbuffer(GL_RENDERBUFFER, 5), GL_INVALID_OPERATION);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 5), glBindRenderbufferEXT(GL_RENDERBUFFER, 5);
    CHECK(glIsFramebuffer(5) && glIsRenderbuffer(5));
}

TEST(the_window_answers_attachment_queries) {
    CHECK_EQUAL(attachment_parameter(GL_FRONT_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
    CHECK_EQUAL(attachment_parameter(GL_FRONT_RIGHT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
    CHECK_EQUAL(attachment_parameter(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE), 24);
}

TEST(bad_attachments_and_storage_are_refused) {
    CHECK_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, 1, 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawBuffer(GL_COLOR_ATTACHMENT0), GL_INVALID_OPERATION);
    new_framebuffer(), attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT, 8, 8), attach_texture(GL_COLOR_ATTACHMENT0, 1, GL_RGB);
    CHECK_ERROR(glDrawBuffer(GL_FRONT), GL_INVALID_OPERATION);
    CHECK_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_COMPRESSED_RGB, 1, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, get_integer(GL_MAX_RENDERBUFFER_SIZE) + 1, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glRenderbufferStorageMultisample(GL_RENDERBUFFER, get_integer(GL_MAX_SAMPLES) + 1, GL_RGBA, 1, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_BACK, GL_RENDERBUFFER, 0), GL_INVALID_ENUM);
    CHECK_ERROR(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 9, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_RECTANGLE_ARB, 1, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 14), GL_INVALID_VALUE);
    CHECK_ERROR(attachment_parameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_INVALID_OPERATION);
    CHECK_ERROR(attachment_parameter(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL), GL_INVALID_ENUM);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
}
