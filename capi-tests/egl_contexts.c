/* EGL's contexts and pbuffers, with no window system. */
/* Needs: egl */
#include "egl.h"
#include <pthread.h>

TEST(a_context_needs_the_api_and_a_version_up_to_1_5) {
    EGLConfig config = start_headless();
    CHECK(eglCreateContext(egl, config, NULL, LIST(EGL_CONTEXT_MINOR_VERSION, 5, EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE)));
    CHECK_FAILS(eglCreateContext(egl, config, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, 2)), EGL_BAD_MATCH);
    CHECK_FAILS(eglCreateContext(egl, config, NULL, LIST(EGL_CONTEXT_MINOR_VERSION, 6)), EGL_BAD_MATCH);
    CHECK_FAILS(eglCreateContext(egl, config, NULL, LIST(EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_TRUE)), EGL_BAD_MATCH);
    CHECK_FAILS(eglCreateContext(egl, config, NULL, LIST(EGL_CONTEXT_FLAGS_KHR, 0x100)), EGL_BAD_ATTRIBUTE);
    CHECK_FAILS(eglCreateContext(egl, config, NULL, LIST(EGL_WIDTH, 1)), EGL_BAD_ATTRIBUTE);
    CHECK_FAILS(eglCreateContext(egl, config, frame, NULL), EGL_BAD_CONTEXT);
    CHECK_FAILS(eglCreateContext(egl, frame, NULL, NULL), EGL_BAD_CONFIG);
    eglReleaseThread();
    CHECK_FAILS(eglCreateContext(egl, config, NULL, NULL), EGL_BAD_MATCH);
}

TEST(creation_attributes_reach_gl) {
    EGLConfig config = start_headless();
    EGLint *attributes = LIST(EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE, EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET);
    CHECK(eglMakeCurrent(egl, NULL, NULL, eglCreateContext(egl, config, NULL, attributes)));
    CHECK(glIsEnabled(GL_DEBUG_OUTPUT));
    CHECK_EQUAL(get_integer(GL_RESET_NOTIFICATION_STRATEGY_ARB), GL_LOSE_CONTEXT_ON_RESET_ARB);
    CHECK_FAILS(eglCreateContext(egl, config, eglGetCurrentContext(), NULL), EGL_BAD_MATCH);
}

TEST(the_current_context_and_surfaces_can_be_asked_for) {
    EGLConfig config = start_headless();
    EGLSurface draw = create_pbuffer(config, 8, 8), read = create_pbuffer(config, 4, 4);
    EGLContext context = bind_new_context(config, read);
    glRectf(-1, -1, 1, 1);
    CHECK(eglMakeCurrent(egl, draw, read, context));
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    CHECK(eglGetCurrentContext() == context && eglGetCurrentDisplay() == egl);
    CHECK(eglGetCurrentSurface(EGL_DRAW) == draw && eglGetCurrentSurface(EGL_READ) == read);
    CHECK_FAILS(eglGetCurrentSurface(EGL_WIDTH), EGL_BAD_PARAMETER);
    CHECK_EQUAL(of_context(context, EGL_CONFIG_ID), attribute(config, EGL_CONFIG_ID));
    CHECK_EQUAL(of_context(context, EGL_CONTEXT_CLIENT_TYPE), EGL_OPENGL_API);
    CHECK_EQUAL(of_context(context, EGL_RENDER_BUFFER), EGL_BACK_BUFFER);
    CHECK_FAILS(eglSwapBuffers(egl, read), EGL_BAD_SURFACE);
    CHECK(eglWaitClient() && eglWaitGL() && eglWaitNative(EGL_CORE_NATIVE_ENGINE));
    CHECK_FAILS(eglWaitNative(0), EGL_BAD_PARAMETER);
    CHECK(eglReleaseThread() && !eglGetCurrentContext() && !eglGetCurrentSurface(EGL_DRAW));
    CHECK_EQUAL(of_context(context, EGL_RENDER_BUFFER), EGL_NONE);
    CHECK_FAILS(eglSwapInterval(egl, 1), EGL_BAD_CONTEXT);
}

TEST(a_failed_binding_changes_nothing) {
    EGLConfig config = start_headless(), other = choose(LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT));
    EGLSurface surface = create_pbuffer(config, 4, 4);
    EGLContext context = bind_new_context(config, surface);
    CHECK_FAILS(eglMakeCurrent(egl, surface, NULL, context), EGL_BAD_MATCH);
    CHECK_FAILS(eglMakeCurrent(egl, surface, surface, NULL), EGL_BAD_MATCH);
    CHECK_FAILS(eglMakeCurrent(egl, surface, create_pbuffer(other, 4, 4), context), EGL_BAD_MATCH);
    CHECK_FAILS(eglMakeCurrent(egl, surface, context, context), EGL_BAD_SURFACE);
    CHECK_FAILS(eglMakeCurrent(egl, surface, surface, surface), EGL_BAD_CONTEXT);
    CHECK_FAILS(eglMakeCurrent(EGL_NO_DISPLAY, NULL, NULL, NULL), EGL_BAD_DISPLAY);
    CHECK(eglGetCurrentContext() == context && eglGetCurrentSurface(EGL_READ) == surface);
}

TEST(a_pbuffers_one_colour_buffer_answers_to_every_name_and_no_swap_changes_it) {
    EGLConfig config = start_headless();
    EGLSurface surface = create_pbuffer(config, 4, 4);
    bind_new_context(config, surface);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(10, 0, 0, 0);
    static const GLenum names[] = {GL_BACK, GL_FRONT, GL_FRONT_AND_BACK};
    for (int i = 0; i < 3; i++) {
        glDrawBuffer(names[i]);
        glRectf(-1, -1, 1, 1);
        CHECK(eglSwapBuffers(egl, surface));
        glReadBuffer(names[i & 1]);
        CHECK_PIXEL(0, 0, 10 * (i + 1), 0, 0, 0);
    }
}

TEST(a_pbuffer_reports_and_checks_its_attributes) {
    EGLConfig config = start_headless();
    EGLSurface surface = eglCreatePbufferSurface(egl, config, LIST(EGL_WIDTH, 1 << 30, EGL_HEIGHT, 2, EGL_LARGEST_PBUFFER, EGL_TRUE));
    const EGLint table[][2] = {
        {EGL_WIDTH, attribute(config, EGL_MAX_PBUFFER_WIDTH)}, {EGL_HEIGHT, 2}, {EGL_LARGEST_PBUFFER, EGL_TRUE},
        {EGL_CONFIG_ID, attribute(config, EGL_CONFIG_ID)}, {EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR},
        {EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB}, {EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE},
        {EGL_HORIZONTAL_RESOLUTION, EGL_UNKNOWN}, {EGL_VERTICAL_RESOLUTION, EGL_UNKNOWN}, {EGL_PIXEL_ASPECT_RATIO, EGL_UNKNOWN},
        {EGL_MIPMAP_TEXTURE, EGL_FALSE}, {EGL_MIPMAP_LEVEL, 0}, {EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT},
        {EGL_RENDER_BUFFER, EGL_BACK_BUFFER}, {EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED},
        {EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE}, {EGL_TEXTURE_TARGET, EGL_NO_TEXTURE},
    };
    for (size_t i = 0; i < sizeof table / sizeof *table; i++) CHECK_EQUAL(of_surface(surface, table[i][0]), table[i][1]);
    CHECK(eglSurfaceAttrib(egl, surface, EGL_SWAP_BEHAVIOR, EGL_BUFFER_DESTROYED));
    CHECK_EQUAL(of_surface(surface, EGL_SWAP_BEHAVIOR), EGL_BUFFER_DESTROYED);
    CHECK_FAILS(eglSurfaceAttrib(egl, surface, EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX), EGL_BAD_MATCH);
    CHECK_FAILS(eglSurfaceAttrib(egl, surface, EGL_MIPMAP_LEVEL, 1), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglQuerySurface(egl, surface, EGL_RED_SIZE, &(EGLint){0}), EGL_BAD_ATTRIBUTE);
    CHECK_FAILS(create_pbuffer(config, 1 << 30, 1 << 30), EGL_BAD_ALLOC);
    CHECK_FAILS(create_pbuffer(config, -1, 1), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglCreatePbufferSurface(egl, config, LIST(EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB)), EGL_BAD_ATTRIBUTE);
    CHECK_FAILS(eglCreatePlatformWindowSurface(egl, NULL, NULL, NULL), EGL_BAD_NATIVE_WINDOW);
    CHECK_FAILS(eglCreatePixmapSurface(egl, config, 1, NULL), EGL_BAD_NATIVE_PIXMAP);
}

TEST(a_context_without_a_surface_draws_to_framebuffer_objects) {
    start_headless();
    CHECK_EQUAL(of_context(bind_new_context(EGL_NO_CONFIG_KHR, EGL_NO_SURFACE), EGL_CONFIG_ID), 0);
    CHECK_ERROR(glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
    CHECK_FAILS(eglSwapInterval(egl, 1), EGL_BAD_SURFACE);
    GLuint framebuffer, color;
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(1, &color);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, color);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
    glViewport(0, 0, 4, 4);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(3, 3, 255, 255, 255, 255);
}

TEST(destroyed_objects_work_on_while_they_are_current) {
    EGLConfig config = start_headless();
    EGLSurface surface = create_pbuffer(config, 4, 4);
    EGLContext context = bind_new_context(config, surface);
    CHECK(eglDestroySurface(egl, surface) && eglDestroyContext(egl, context));
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    CHECK(eglGetCurrentContext() == context);
    CHECK_FAILS(eglSwapBuffers(egl, surface), EGL_BAD_SURFACE);
}

static void *bind_both(void *both) {
    void **surface_and_context = both;
    eglMakeCurrent(egl, surface_and_context[0], surface_and_context[0], surface_and_context[1]);
    return (void *)(intptr_t)eglGetError();
}

static intptr_t error_on_another_thread(EGLSurface surface, EGLContext context) {
    pthread_t thread;
    void *error, *both[] = {surface, context};
    pthread_create(&thread, NULL, bind_both, both);
    pthread_join(thread, &error);
    return (intptr_t)error;
}

TEST(contexts_and_surfaces_belong_to_one_thread_at_a_time) {
    EGLConfig config = start_headless();
    EGLSurface ours = create_pbuffer(config, 4, 4), theirs = create_pbuffer(config, 4, 4);
    EGLContext context = bind_new_context(config, ours), other = eglCreateContext(egl, config, context, NULL);
    CHECK_EQUAL(error_on_another_thread(theirs, context), EGL_BAD_ACCESS);
    CHECK_EQUAL(error_on_another_thread(ours, other), EGL_BAD_ACCESS);
    CHECK_EQUAL(error_on_another_thread(theirs, other), EGL_SUCCESS);
    /* That thread ended with both current. */
    CHECK(eglMakeCurrent(egl, theirs, theirs, other));
    CHECK_EQUAL(error_on_another_thread(ours, context), EGL_SUCCESS);
}
