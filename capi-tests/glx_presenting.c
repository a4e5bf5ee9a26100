/* What a window shows, on each kind of server. */
/* Needs: x11 glx */
#include "glx.h"
#include <time.h>

/* The width is odd, so that rows are padded. `opaque` is what the visual has above the colour. */
static void check_frames(GLXFBConfig config, unsigned long opaque) {
    Window window = open_window(config, 333, 400);
    static const unsigned colors[] = {RED, GREEN, BLUE, RED, GREEN};
    for (int i = 0; i < 4; i++) {
        clear_to(colors[i]);
        draw_corner(colors[i + 1]);
        glFinish();
        if (i) CHECK_EQUAL(shown(window, 332, 399), opaque | colors[i - 1]);
        glXSwapBuffers(display, window);
        CHECK_EQUAL(shown(window, 0, 0), opaque | colors[i + 1]);
        CHECK_EQUAL(shown(window, 165, 199), opaque | colors[i + 1]);
        CHECK_EQUAL(shown(window, 167, 199), opaque | colors[i]);
        CHECK_EQUAL(shown(window, 165, 200), opaque | colors[i]);
        CHECK_EQUAL(shown(window, 332, 399), opaque | colors[i]);
    }
}

TEST(frames_are_shown_at_depth_16) {
    start_server(16, "GLX");
    check_frames(double_buffered(), 0);
    CHECK_EQUAL(get_integer(GL_GREEN_BITS), 6);
}

TEST(frames_are_shown_without_shared_memory) {
    for (int depth = 16; depth <= 24; depth += 8) {
        start_server(depth, "MIT-SHM");
        check_frames(double_buffered(), 0);
    }
}

TEST(indices_are_shown_at_depth_8) {
    start_server(8, "GLX");
    Window window = open_window(choose(LIST(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT, GLX_DOUBLEBUFFER, True)), 33, 32);
    glClearIndex(7);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(200);
    glRectf(-1, 0, 0, 1);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown(window, 0, 0), 200);
    CHECK_EQUAL(shown(window, 32, 31), 7);
}

TEST(frames_are_shown_at_depth_24) {
    start_server(24, "GLX");
    check_frames(double_buffered(), 0);
}

TEST(frames_are_shown_with_their_alpha_at_depth_32) {
    open_display();
    XVisualInfo visual;
    int id;
    CHECK(XMatchVisualInfo(display, 0, 32, TrueColor, &visual));
    CHECK_EQUAL(glXGetConfig(display, &visual, GLX_FBCONFIG_ID, &id), Success);
    check_frames(choose(LIST(GLX_FBCONFIG_ID, id)), 0xff000000);
}

TEST(the_back_buffer_survives_a_swap) {
    open_display();
    Window window = open_window(double_buffered(), 64, 64);
    clear_to(RED);
    for (int swaps = 1; swaps <= 3; swaps++) {
        for (int i = 0; i < swaps; i++) glXSwapBuffers(display, window);
        CHECK_PIXEL(63, 0, 255, 0, 0, 255);
        draw_corner(swaps);
        glXSwapBuffers(display, window);
        CHECK_EQUAL(shown(window, 0, 0), swaps);
        CHECK_EQUAL(shown(window, 63, 63), RED);
    }
}

TEST(a_partial_clear_after_a_swap_keeps_the_rest) {
    open_display();
    Window window = open_window(double_buffered(), 64, 64);
    clear_to(RED);
    glXSwapBuffers(display, window);
    glColorMask(0, 1, 1, 1);
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 63, 64);
    clear_to(BLUE);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown(window, 62, 0), RED | BLUE);
    CHECK_EQUAL(shown(window, 63, 0), RED | GREEN);
}

TEST(a_whole_clear_after_a_swap_replaces_only_the_buffer_that_is_drawn_to) {
    open_display();
    Window window = open_window(double_buffered(), 64, 64);
    clear_to(RED);
    glXSwapBuffers(display, window);
    draw_corner(BLUE), clear_to(GREEN);
    CHECK_PIXEL(0, 63, 0, 255, 0, 255);
    glReadBuffer(GL_FRONT);
    CHECK_PIXEL(0, 63, 255, 0, 0, 255);

    glXSwapBuffers(display, window);
    glDrawBuffer(GL_FRONT), clear_to(BLUE), glFinish();
    CHECK_EQUAL(shown(window, 63, 63), BLUE);
    glReadBuffer(GL_BACK);
    CHECK_PIXEL(63, 0, 0, 255, 0, 255);
}

TEST(front_buffer_drawing_shows_on_flush_and_leaves_the_back_alone) {
    open_display();
    Window window = open_window(double_buffered(), 64, 64);
    clear_to(RED);
    glXSwapBuffers(display, window);
    glDrawBuffer(GL_FRONT);
    draw_corner(GREEN);
    glFlush();
    CHECK_EQUAL(shown(window, 0, 0), GREEN);
    CHECK_EQUAL(shown(window, 63, 63), RED);
    CHECK_PIXEL(0, 63, 255, 0, 0, 255);
    glReadBuffer(GL_FRONT);
    CHECK_PIXEL(0, 63, 0, 255, 0, 255);

    glXSwapBuffers(display, window);
    glDrawBuffer(GL_FRONT_AND_BACK);
    draw_corner(BLUE);
    glFlush();
    CHECK_EQUAL(shown(window, 0, 0), BLUE);
    glReadBuffer(GL_BACK);
    CHECK_PIXEL(0, 63, 0, 0, 255, 255);
    CHECK_PIXEL(63, 0, 255, 0, 0, 255);
}

TEST(the_back_buffer_can_be_copied_to_the_front) {
    open_display();
    Window window = open_window(double_buffered(), 64, 64);
    clear_to(RED);
    glXSwapBuffers(display, window);
    clear_to(GREEN);
    glDrawBuffer(GL_FRONT);
    glCopyPixels(0, 0, 32, 64, GL_COLOR);
    glFlush();
    CHECK_EQUAL(shown(window, 31, 0), GREEN);
    CHECK_EQUAL(shown(window, 32, 0), RED);
}

TEST(x_and_gl_take_turns_in_a_single_buffer) {
    open_display();
    Window window = open_window(single_buffered(), 64, 64);
    clear_to(RED);
    glXWaitGL();
    GC pen = XCreateGC(display, window, GCForeground, &(XGCValues){.foreground = BLUE});
    XFillRectangle(display, window, pen, 32, 32, 32, 32);
    XFreeGC(display, pen);
    glXWaitX();
    draw_corner(GREEN);
    glFlush();
    CHECK_EQUAL(shown(window, 0, 0), GREEN);
    CHECK_EQUAL(shown(window, 63, 0), RED);
    CHECK_EQUAL(shown(window, 63, 63), BLUE);
}

TEST(a_new_viewport_finds_the_windows_new_size) {
    open_display();
    Window window = open_window(double_buffered(), 64, 64);
    static const int sizes[][2] = {{200, 100}, {30, 50}, {1, 1}, {64, 64}, {200, 100}};
    for (int i = 0; i < 5; i++) {
        int width = sizes[i][0], height = sizes[i][1];
        XResizeWindow(display, window, width, height);
        glViewport(0, 0, width, height);
        clear_to(i + 1);
        glXSwapBuffers(display, window);
        CHECK_EQUAL(shown(window, width - 1, height - 1), i + 1);
        CHECK_EQUAL(shown(window, 0, 0), i + 1);
    }
}

TEST(a_swap_or_a_query_finds_the_windows_new_size) {
    open_display();
    Window window = open_window(double_buffered(), 64, 64);
    XResizeWindow(display, window, 100, 90);
    glXSwapBuffers(display, window);
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown(window, 99, 89), GREEN);
    XResizeWindow(display, window, 120, 20);
    CHECK_EQUAL(query(window, GLX_WIDTH), 120);
    CHECK_EQUAL(query(window, GLX_HEIGHT), 20);
}

TEST(a_swap_interval_holds_frames_back) {
    open_display();
    Window window = open_window(double_buffered(), 8, 8);
    CHECK_EQUAL(glXSwapIntervalSGI(0), GLX_BAD_VALUE);
    CHECK_EQUAL(glXSwapIntervalSGI(1), 0);
    CHECK_EQUAL(query(window, GLX_SWAP_INTERVAL_EXT), 1);
    glXSwapIntervalEXT(display, window, 2);
    CHECK_EQUAL(glXGetSwapIntervalMESA(), 2);
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int i = 0; i < 4; i++) glXSwapBuffers(display, window);
    clock_gettime(CLOCK_MONOTONIC, &end);
    CHECK(end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9 > 0.099);
    CHECK_X_ERROR(glXSwapIntervalEXT(display, window, -1), BadValue);
}

TEST(an_x_font_draws_as_x_draws_it) {
    open_display();
    Window window = open_window(single_buffered(), 64, 32);
    XFontStruct *font = XLoadQueryFont(display, "fixed");
    Pixmap wanted = XCreatePixmap(display, window, 64, 32, 24);
    GC pen = XCreateGC(display, wanted, GCFont | GCForeground, &(XGCValues){.font = font->fid});
    XFillRectangle(display, wanted, pen, 0, 0, 64, 32);
    XSetForeground(display, pen, 0xffffff);
    XDrawString(display, wanted, pen, 3, 20, "Ag_ j|", 6);

    glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
    glXUseXFont(font->fid, 32, 96, 1032);
    CHECK_EQUAL(get_integer(GL_UNPACK_ROW_LENGTH), 99);
    clear_to(0);
    glWindowPos2i(3, 12);
    glListBase(1000);
    glCallLists(6, GL_UNSIGNED_BYTE, "Ag_ j|");
    glFlush();
    int lit = 0, wrong = 0;
    for (int y = 4; y < 28; y++)
        for (int x = 0; x < 44; x++) lit += !!shown(wanted, x, y), wrong += shown(wanted, x, y) != shown(window, x, y);
    CHECK(lit > 30);
    CHECK_EQUAL(wrong, 0);
    CHECK_X_ERROR(glXUseXFont(window, 0, 1, 1), BadFont);
    XFreeGC(display, pen);
    XFreeFont(display, font);
}
