/* EGL's platforms, displays and configurations, with no window system. */
/* Needs: egl */
#include "egl.h"

static void check_draws(void) {
    EGLConfig config = choose(LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8));
    bind_new_context(config, create_pbuffer(config, 4, 4));
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(3, 3, 0, 255, 0, 255);
}

TEST(client_strings_need_no_display) {
    CHECK_EQUAL(eglGetError(), EGL_SUCCESS);
    CHECK_EQUAL(eglQueryAPI(), EGL_NONE);
    CHECK(strstr(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), "EGL_MESA_platform_surfaceless"));
    CHECK(!strcmp(eglQueryString(EGL_NO_DISPLAY, EGL_VERSION), "1.5"));
    CHECK_FAILS(eglQueryString(EGL_NO_DISPLAY, EGL_VENDOR), EGL_BAD_DISPLAY);
    CHECK_EQUAL(eglGetError(), EGL_SUCCESS);
    CHECK(eglGetProcAddress("eglQueryDevicesEXT") && eglGetProcAddress("eglInitialize") && eglGetProcAddress("glClear"));
    CHECK(!eglGetProcAddress("glCreateShader") && !eglGetProcAddress("eglCreateImageKHR"));
}

TEST(the_default_display_is_headless_without_an_x_server) {
    unsetenv("DISPLAY");
    initialize(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    CHECK(egl == eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL));
    check_draws();
    CHECK_FAILS(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL), EGL_SUCCESS);
}

TEST(the_device_has_a_display) {
    EGLDeviceEXT devices[4];
    EGLint count;
    EGLAttrib device;
    CHECK(eglQueryDevicesEXT(0, NULL, &count) && count == 1);
    CHECK(eglQueryDevicesEXT(4, devices, &count) && count == 1);
    CHECK(strstr(eglQueryDeviceStringEXT(devices[0], EGL_EXTENSIONS), "EGL_MESA_device_software"));
    initialize(eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices[0], NULL));
    CHECK(eglQueryDisplayAttribEXT(egl, EGL_DEVICE_EXT, &device) && (EGLDeviceEXT)device == devices[0]);
    check_draws();
    CHECK_FAILS(eglQueryDevicesEXT(0, devices, &count), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglQueryDeviceStringEXT(NULL, EGL_EXTENSIONS), EGL_BAD_DEVICE_EXT);
    CHECK_FAILS(eglQueryDeviceAttribEXT(devices[0], EGL_WIDTH, &device), EGL_BAD_ATTRIBUTE);
}

TEST(a_platform_checks_its_arguments) {
    CHECK_FAILS(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, NULL, NULL), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, frame, NULL), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, frame, NULL), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, NULL, LIST(EGL_WIDTH, 1)), EGL_BAD_ATTRIBUTE);
    CHECK_FAILS(eglInitialize(frame, NULL, NULL), EGL_BAD_DISPLAY);
}

TEST(terminating_ends_handles_at_once_and_the_current_context_when_it_is_released) {
    EGLConfig config = start_headless();
    EGLSurface surface = create_pbuffer(config, 4, 4);
    EGLContext context = bind_new_context(config, surface);
    EGLint major, minor;
    CHECK(eglInitialize(egl, &major, &minor) && major == 1 && minor == 5);
    CHECK_EQUAL(of_surface(surface, EGL_WIDTH), 4);
    CHECK(eglTerminate(egl) && eglTerminate(egl));
    CHECK_FAILS(eglQueryString(egl, EGL_VENDOR), EGL_NOT_INITIALIZED);
    CHECK_FAILS(eglMakeCurrent(egl, surface, surface, context), EGL_NOT_INITIALIZED);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    CHECK(eglMakeCurrent(egl, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT) && !glGetString(GL_VERSION));
    CHECK(eglInitialize(egl, NULL, NULL));
    CHECK_FAILS(eglDestroyContext(egl, context), EGL_BAD_CONTEXT);
    CHECK_FAILS(eglDestroySurface(egl, surface), EGL_BAD_SURFACE);
}

TEST(every_configuration_has_the_buffers_that_it_reports) {
    start_headless();
    static const int pairs[][2] = {
        {EGL_RED_SIZE, GL_RED_BITS},     {EGL_GREEN_SIZE, GL_GREEN_BITS}, {EGL_BLUE_SIZE, GL_BLUE_BITS},
        {EGL_ALPHA_SIZE, GL_ALPHA_BITS}, {EGL_DEPTH_SIZE, GL_DEPTH_BITS}, {EGL_STENCIL_SIZE, GL_STENCIL_BITS},
    };
    EGLConfig all[64];
    EGLint count, total;
    CHECK(eglGetConfigs(egl, NULL, 0, &total) && eglGetConfigs(egl, all, 2, &count) && count == 2);
    CHECK(eglGetConfigs(egl, all, 64, &count) && count == total);
    for (int i = 0; i < count; i++) {
        bind_new_context(all[i], create_pbuffer(all[i], 1, 1));
        for (int at = 0; at < 6; at++) CHECK_EQUAL(get_integer(pairs[at][1]), attribute(all[i], pairs[at][0]));
        CHECK(choose(LIST(EGL_CONFIG_ID, i + 1, EGL_SAMPLES, 4)) == all[i]);
    }
    /* Table 3.1's names are consecutive, but for these. */
    for (int name = EGL_BUFFER_SIZE; name <= EGL_CONFORMANT; name++) {
        if (name == 0x3030 || name == EGL_NONE || name == EGL_MATCH_NATIVE_PIXMAP)
            CHECK_FAILS(eglGetConfigAttrib(egl, all[0], name, &count), EGL_BAD_ATTRIBUTE);
        else CHECK(attribute(all[0], name) >= 0);
    }
    CHECK_FAILS(eglGetConfigAttrib(egl, NULL, EGL_RED_SIZE, &count), EGL_BAD_CONFIG);
    CHECK_FAILS(eglGetConfigs(egl, all, 64, NULL), EGL_BAD_PARAMETER);
}

TEST(configurations_are_chosen_and_sorted_as_specified) {
    start_headless();
    EGLConfig plainest = choose(LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT));
    CHECK_EQUAL(attribute(plainest, EGL_BUFFER_SIZE), 16);
    CHECK_EQUAL(attribute(plainest, EGL_DEPTH_SIZE), 0);
    EGLConfig deep = choose(LIST(EGL_SURFACE_TYPE, EGL_DONT_CARE, EGL_RED_SIZE, 1, EGL_DEPTH_SIZE, 1));
    CHECK_EQUAL(attribute(deep, EGL_BUFFER_SIZE), 24);
    CHECK_EQUAL(attribute(deep, EGL_STENCIL_SIZE), 0);
    CHECK(!choose(NULL));
    CHECK(!choose(LIST(EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT)));
    CHECK(choose(LIST(EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT)));
    EGLint count;
    CHECK_FAILS(eglChooseConfig(egl, LIST(EGL_WIDTH, 1), NULL, 0, &count), EGL_BAD_ATTRIBUTE);
    CHECK_FAILS(eglChooseConfig(egl, LIST(EGL_RED_SIZE, -5), NULL, 0, &count), EGL_BAD_ATTRIBUTE);
    CHECK_FAILS(eglChooseConfig(egl, LIST(EGL_LEVEL, EGL_DONT_CARE), NULL, 0, &count), EGL_BAD_ATTRIBUTE);
    CHECK_FAILS(eglChooseConfig(egl, LIST(EGL_CONFIG_CAVEAT, 1), NULL, 0, &count), EGL_BAD_ATTRIBUTE);
}

TEST(what_needs_another_client_api_fails_with_its_error) {
    EGLConfig config = start_headless();
    EGLSurface surface = create_pbuffer(config, 4, 4);
    EGLContext context = bind_new_context(config, surface);
    CHECK(!strcmp(eglQueryString(egl, EGL_CLIENT_APIS), "OpenGL"));
    CHECK_FAILS(eglBindAPI(EGL_OPENGL_ES_API), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglBindTexImage(egl, surface, EGL_BACK_BUFFER), EGL_BAD_SURFACE);
    CHECK_FAILS(eglCreatePbufferFromClientBuffer(egl, EGL_OPENVG_IMAGE, NULL, config, NULL), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglCreateSync(egl, EGL_SYNC_FENCE, NULL), EGL_BAD_MATCH);
    CHECK_FAILS(eglClientWaitSync(egl, frame, 0, EGL_FOREVER), EGL_BAD_PARAMETER);
    CHECK_FAILS(eglCreateImage(egl, context, EGL_GL_TEXTURE_2D, (EGLClientBuffer)1, NULL), EGL_BAD_MATCH);
}
