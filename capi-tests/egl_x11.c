/* EGL's windows and pixmaps. */
/* Needs: x11 egl */
#include "egl.h"
#include "x11.h"

/* Initialises a new display, and gives a configuration for its windows. */
static EGLConfig start(void) {
    open_display();
    initialize(eglGetDisplay(display));
    return choose(LIST(EGL_RED_SIZE, 1, EGL_DEPTH_SIZE, 1));
}

static Window window_for(EGLConfig config, int width, int height) {
    int count;
    XVisualInfo *visual = XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = attribute(config, EGL_NATIVE_VISUAL_ID)}, &count);
    Window window = create_window(visual, width, height);
    XFree(visual);
    return window;
}

static void check_frame(EGLConfig config, Window window, EGLSurface surface) {
    bind_new_context(config, surface);
    clear_to(RED);
    draw_corner(GREEN);
    CHECK(eglWaitClient());
    CHECK_EQUAL(shown(window, 0, 0), 0);
    CHECK(eglSwapBuffers(egl, surface) && eglWaitClient());
    CHECK_EQUAL(shown(window, 0, 0), GREEN);
    CHECK_EQUAL(shown(window, 32, 19), RED);
}

TEST(a_swap_shows_the_frame_at_each_depth) {
    for (int depth = 16; depth <= 24; depth += 8) {
        start_server(depth, "GLX");
        initialize(eglGetDisplay(display));
        EGLConfig config = choose(NULL);
        CHECK_EQUAL(attribute(config, EGL_BUFFER_SIZE), depth);
        Window window = window_for(config, 33, 20);
        check_frame(config, window, eglCreateWindowSurface(egl, config, window, NULL));
    }
}

TEST(the_default_display_reaches_windows_of_another_connection) {
    open_display();
    initialize(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    CHECK(egl == eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, EGL_DEFAULT_DISPLAY, NULL));
    EGLConfig config = choose(LIST(EGL_RED_SIZE, 8));
    Window window = window_for(config, 33, 20);
    XSync(display, False);
    check_frame(config, window, eglCreatePlatformWindowSurface(egl, config, &window, NULL));
}

TEST(a_single_buffered_window_shows_on_flush) {
    EGLConfig config = start();
    Window window = window_for(config, 8, 8);
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, LIST(EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER));
    CHECK_EQUAL(of_context(bind_new_context(config, surface), EGL_RENDER_BUFFER), EGL_SINGLE_BUFFER);
    clear_to(BLUE);
    glFlush();
    CHECK_EQUAL(shown(window, 7, 7), BLUE);
}

TEST(a_surface_follows_its_windows_size) {
    EGLConfig config = start();
    Window window = window_for(config, 8, 8);
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
    bind_new_context(config, surface);
    XResizeWindow(display, window, 50, 40);
    CHECK(eglSwapInterval(egl, -7) && eglSwapBuffers(egl, surface));
    clear_to(BLUE);
    CHECK(eglSwapBuffers(egl, surface));
    CHECK_EQUAL(shown(window, 49, 39), BLUE);
    XResizeWindow(display, window, 20, 60);
    CHECK_EQUAL(of_surface(surface, EGL_HEIGHT), 60);
    CHECK_EQUAL(of_surface(surface, EGL_LARGEST_PBUFFER), -12345);
}

TEST(a_pixmap_is_drawn_to_or_copied_to) {
    start();
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 9, 9, 24);
    EGLConfig config = choose(LIST(EGL_SURFACE_TYPE, EGL_PIXMAP_BIT, EGL_MATCH_NATIVE_PIXMAP, pixmap));
    EGLSurface surface = create_pbuffer(config, 9, 9);
    EGLContext context = bind_new_context(config, surface);
    clear_to(RED);
    draw_corner(GREEN);
    CHECK(eglCopyBuffers(egl, surface, pixmap));
    CHECK_EQUAL(shown(pixmap, 0, 0), GREEN);
    CHECK_FAILS(eglCopyBuffers(egl, surface, XCreatePixmap(display, pixmap, 4, 4, 24)), EGL_BAD_MATCH);
    CHECK_FAILS(eglCopyBuffers(egl, surface, DefaultRootWindow(display)), EGL_BAD_NATIVE_PIXMAP);

    surface = eglCreatePlatformPixmapSurface(egl, config, &pixmap, NULL);
    CHECK(eglMakeCurrent(egl, surface, surface, context));
    draw_corner(BLUE);
    CHECK(eglWaitClient());
    CHECK_EQUAL(shown(pixmap, 0, 0), BLUE);
    CHECK_EQUAL(shown(pixmap, 8, 8), RED);
}

TEST(a_window_must_exist_suit_the_configuration_and_be_free) {
    EGLConfig config = start();
    Window window = window_for(config, 8, 8);
    CHECK_FAILS(eglCreateWindowSurface(egl, config, window + 1000, NULL), EGL_BAD_NATIVE_WINDOW);
    CHECK_FAILS(eglCreateWindowSurface(egl, choose(LIST(EGL_SURFACE_TYPE, 0)), window, NULL), EGL_BAD_MATCH);
    CHECK_FAILS(eglCreateWindowSurface(egl, config, window, LIST(EGL_WIDTH, 8)), EGL_BAD_ATTRIBUTE);
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
    CHECK_FAILS(eglCreateWindowSurface(egl, config, window, NULL), EGL_BAD_ALLOC);
    CHECK(eglDestroySurface(egl, surface) && eglCreateWindowSurface(egl, config, window, NULL));
}

TEST(a_window_or_display_closed_while_current_gives_errors_and_nothing_worse) {
    EGLConfig config = start();
    Window window = window_for(config, 8, 8);
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
    bind_new_context(config, surface);
    XDestroyWindow(display, window);
    clear_to(RED);
    CHECK_FAILS(eglSwapBuffers(egl, surface), EGL_BAD_NATIVE_WINDOW);
    CHECK_FAILS(eglWaitClient(), EGL_BAD_CURRENT_SURFACE);
    close_display();
    CHECK_FAILS(eglSwapBuffers(egl, surface), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglTerminate(egl));
}
