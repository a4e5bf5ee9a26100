/* What the tests with windows share: an X server of their own, and a look at what it shows. */
#ifndef TEST_X11_H
#define TEST_X11_H

#include "check.h"
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff };

static Display *display;
static pid_t server;
static XErrorEvent x_error;

static int note_x_error(Display *from, XErrorEvent *error) {
    x_error = *error;
    return 0;
}

/* Makes the call, and checks which X error it raised. */
#define CHECK_X_ERROR(call, expected)                                                                  \
    do {                                                                                               \
        call;                                                                                          \
        XSync(display, False);                                                                         \
        if (x_error.error_code != (expected)) FAIL("%s raised %d, not %s", #call, x_error.error_code, #expected); \
        x_error.error_code = Success;                                                                  \
    } while (0)

static inline void close_display(void) {
    if (display) {
        CHECK_X_ERROR((void)0, Success);
        XCloseDisplay(display);
    }
    display = NULL;
}

__attribute__((destructor)) static void stop_server(void) {
    close_display();
    if (server) kill(server, SIGTERM), waitpid(server, NULL, 0);
    server = 0;
}

/* Opens `display` on a new Xvfb of that depth, which lacks the extension `without` unless that is null. */
static inline void start_server(int depth, const char *without) {
    stop_server();
    int channel[2];
    char screen[32], descriptor[16], name[16] = ":";
    CHECK(pipe(channel) == 0);
    sprintf(screen, "640x480x%d", depth);
    sprintf(descriptor, "%d", channel[1]);
    if (!(server = fork())) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        /* The server's own GLX must not find the library under test. */
        unsetenv("LD_LIBRARY_PATH");
        if (!freopen("/dev/null", "w", stderr)) _exit(1);
        execlp("Xvfb", "Xvfb", "-displayfd", descriptor, "-screen", "0", screen, "-nolisten", "tcp", "-noreset",
               without ? "-extension" : NULL, without, NULL);
        _exit(1);
    }
    close(channel[1]);
    FILE *answer = fdopen(channel[0], "r");
    if (fscanf(answer, "%8s", name + 1) != 1) puts("Xvfb cannot be started"), exit(LEFT_OUT);
    fclose(answer);
    setenv("DISPLAY", name, 1);
    display = XOpenDisplay(NULL);
    XSetErrorHandler(note_x_error);
}

/* Opens `display` afresh, on a 24-bit server without GLX unless another has been started. */
static inline void open_display(void) {
    close_display();
    if (server) display = XOpenDisplay(NULL);
    else start_server(24, "GLX");
}

static inline Window create_window(const XVisualInfo *visual, int width, int height) {
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWBackPixel, &attributes);
    XMapWindow(display, window);
    return window;
}

/* The pixel that the server has, counted from the top left; at depth 16 with each of its fields made a byte. */
static inline unsigned long shown(Drawable drawable, int x, int y) {
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    unsigned long pixel = XGetPixel(image, 0, 0);
    if (image->depth == 16) pixel = (pixel >> 11) * 255 / 31 << 16 | (pixel >> 5 & 63) * 255 / 63 << 8 | (pixel & 31) * 255 / 31;
    XDestroyImage(image);
    return pixel;
}

static inline void clear_to(unsigned color) {
    glClearColor((color >> 16) / 255.0f, (color >> 8 & 255) / 255.0f, (color & 255) / 255.0f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Covers the top left quarter of the viewport. */
static inline void draw_corner(unsigned color) {
    glColor3ub(color >> 16, color >> 8, color);
    glRectf(-1, 0, 0, 1);
}

#endif
