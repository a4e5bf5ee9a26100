/* Windows, pixmaps and pbuffers, and what happens when X takes them away. */
/* Needs: x11 glx */
#include "glx.h"

static GLXPbuffer create_pbuffer(GLXFBConfig config, int width, int height, Bool largest) {
    return glXCreatePbuffer(display, config, LIST(GLX_PBUFFER_WIDTH, width, GLX_PBUFFER_HEIGHT, height, GLX_LARGEST_PBUFFER, largest));
}

static int shared_segments(void) {
    FILE *maps = fopen("/proc/self/maps", "r");
    int count = 0;
    for (char line[512]; fgets(line, sizeof line, maps);) count += !!strstr(line, "memfd:relicgl");
    fclose(maps);
    return count;
}

TEST(a_glx_window_has_its_configuration_and_shows_in_its_x_window) {
    open_display();
    GLXFBConfig config = double_buffered();
    Window window = window_for(config, 20, 10);
    GLXWindow twin = glXCreateWindow(display, config, window, NULL);
    CHECK_EQUAL(query(twin, GLX_FBCONFIG_ID), attribute(config, GLX_FBCONFIG_ID));
    CHECK(glXMakeContextCurrent(display, twin, twin, create_context(config)));
    clear_to(GREEN);
    glXSwapBuffers(display, twin);
    CHECK_EQUAL(shown(window, 19, 9), GREEN);
    CHECK_X_ERROR(glXCreateWindow(display, config, window, NULL), BadAlloc);
    CHECK_X_ERROR(glXCreateWindow(display, config, window + 1000, NULL), BadWindow);
    CHECK_X_ERROR(glXCreateWindow(display, NULL, window, NULL), glx_error(BAD_FB_CONFIG));
    CHECK_X_ERROR(glXDestroyPbuffer(display, twin), glx_error(BAD_PBUFFER));
    CHECK_X_ERROR(glXDestroyWindow(display, twin), Success);
    CHECK_X_ERROR(glXDestroyWindow(display, twin), glx_error(BAD_WINDOW));
    CHECK_X_ERROR(query(twin, GLX_WIDTH), glx_error(BAD_DRAWABLE));
}

TEST(a_pixmap_starts_with_what_x_drew_and_ends_with_what_gl_drew) {
    open_display();
    GLXFBConfig config = single_buffered();
    Window root = DefaultRootWindow(display);
    Pixmap pixmap = XCreatePixmap(display, root, 10, 10, 24);
    GC pen = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = BLUE});
    XFillRectangle(display, pixmap, pen, 0, 0, 10, 10);
    XFreeGC(display, pen);
    GLXPixmap drawable = glXCreatePixmap(display, config, pixmap, NULL);
    CHECK(glXMakeCurrent(display, drawable, create_context(config)));
    draw_corner(RED);
    glXWaitGL();
    CHECK_EQUAL(shown(pixmap, 0, 0), RED);
    CHECK_EQUAL(shown(pixmap, 9, 9), BLUE);
    CHECK_X_ERROR(glXCreatePixmap(display, config, root, NULL), BadPixmap);
    CHECK_X_ERROR(glXCreatePixmap(display, config, XCreatePixmap(display, root, 4, 4, 1), NULL), BadMatch);
    CHECK_X_ERROR(glXDestroyPixmap(display, drawable), Success);
    CHECK_X_ERROR(glXDestroyPixmap(display, drawable), glx_error(BAD_PIXMAP));
}

TEST(pixels_are_read_from_the_read_drawable) {
    open_display();
    GLXFBConfig config = double_buffered();
    GLXContext context = create_context(config);
    GLXPbuffer pbuffer = create_pbuffer(config, 16, 16, False);
    Window window = window_for(config, 16, 16);
    glXMakeCurrent(display, pbuffer, context);
    clear_to(GREEN);
    glXSwapBuffers(display, pbuffer);
    clear_to(BLUE);
    glXMakeContextCurrent(display, window, pbuffer, context);
    clear_to(RED);
    CHECK_PIXEL(0, 0, 0, 0, 255, 255);
    glReadBuffer(GL_FRONT);
    glCopyPixels(0, 0, 8, 16, GL_COLOR);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown(window, 7, 0), GREEN);
    CHECK_EQUAL(shown(window, 8, 0), RED);
}

TEST(a_pbuffer_that_is_too_large_fails_or_shrinks) {
    open_display();
    GLXFBConfig config = single_buffered();
    CHECK_X_ERROR(CHECK(!create_pbuffer(config, 1 << 30, 1 << 30, False)), BadAlloc);
    CHECK_X_ERROR(create_pbuffer(config, -1, 1, False), BadValue);
    GLXPbuffer largest = create_pbuffer(config, 1 << 30, 3, True);
    CHECK_EQUAL(query(largest, GLX_WIDTH), attribute(config, GLX_MAX_PBUFFER_WIDTH));
    CHECK_EQUAL(query(largest, GLX_HEIGHT), 3);
    CHECK(query(largest, GLX_LARGEST_PBUFFER) && query(largest, GLX_PRESERVED_CONTENTS));
    unsigned long mask;
    glXSelectEvent(display, largest, GLX_PBUFFER_CLOBBER_MASK);
    glXGetSelectedEvent(display, largest, &mask);
    CHECK_EQUAL(mask, GLX_PBUFFER_CLOBBER_MASK);

    CHECK(glXMakeCurrent(display, create_pbuffer(config, 0, 0, False), create_context(config)));
    clear_to(RED);
    draw_corner(GREEN);
    glFinish();
}

TEST(a_window_destroyed_while_current_raises_errors_and_nothing_worse) {
    open_display();
    GLXFBConfig config = double_buffered();
    Window window = open_window(config, 64, 64);
    GLXContext context = glXGetCurrentContext();
    XDestroyWindow(display, window);
    glDrawBuffer(GL_FRONT_AND_BACK);
    glViewport(0, 0, 100, 100);
    clear_to(RED);
    CHECK_X_ERROR(glFinish(), Success);
    CHECK_X_ERROR(glXSwapBuffers(display, window), glx_error(BAD_CURRENT_DRAWABLE));
    CHECK_X_ERROR(glXWaitGL(), glx_error(BAD_CURRENT_DRAWABLE));
    CHECK_X_ERROR(glXMakeCurrent(display, None, NULL), Success);
    CHECK_X_ERROR(glXMakeCurrent(display, window, context), glx_error(BAD_WINDOW));
    window = window_for(config, 8, 8);
    CHECK(glXMakeCurrent(display, window, context));
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown(window, 0, 0), GREEN);
}

TEST(a_display_closed_while_current_leaves_the_context_drawing_unseen) {
    open_display();
    open_window(single_buffered(), 64, 64);
    clear_to(RED);
    close_display();
    glViewport(0, 0, 100, 100);
    draw_corner(GREEN);
    glFinish();
    glXWaitGL();
    CHECK_PIXEL(0, 63, 0, 255, 0, 255);
    CHECK(!glXGetCurrentDisplay());

    open_display();
    Window window = open_window(single_buffered(), 8, 8);
    clear_to(BLUE);
    glFlush();
    CHECK_EQUAL(shown(window, 0, 0), BLUE);
}

TEST(the_buffers_of_windows_that_are_gone_are_freed) {
    open_display();
    GLXFBConfig config = double_buffered();
    GLXContext context = create_context(config);
    for (int i = 0; i < 50; i++) {
        Window window = window_for(config, 32, 32);
        glXMakeCurrent(display, window, context);
        XResizeWindow(display, window, 40, 40 + i);
        glXSwapBuffers(display, window);
        XDestroyWindow(display, window);
    }
    CHECK(shared_segments() > 0 && shared_segments() <= 2);
    glXMakeCurrent(display, None, NULL);
    open_display();
    create_context(double_buffered());
    CHECK_EQUAL(shared_segments(), 0);
}
