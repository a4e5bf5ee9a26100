/* What the life-cycle tests share: a frame that is large enough to be drawn by the workers. */
#define WIDTH 256
#define HEIGHT 256
#include "check.h"
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

__attribute__((constructor(101))) static void ask_for_workers(void) { setenv("RELICGL_THREADS", "4", 1); }

static inline OSMesaContext bind_new_context(OSMesaContext share, void *image) {
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, share);
    CHECK(OSMesaMakeCurrent(context, image, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    return context;
}

/* Queues layers that add up to `red`. */
static inline void draw_layers(int red) {
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 0, 0, 0);
    for (int i = 0; i < red; i++) glRectf(-1, -1, 1, 1);
    glDisable(GL_BLEND);
}

static inline void check_layers(int red) {
    draw_layers(red);
    CHECK_PIXEL(0, 0, red, 0, 0, 0);
    CHECK_PIXEL(WIDTH - 1, HEIGHT - 1, red, 0, 0, 0);
}

/* A number from /proc/self/status. */
static inline long process_status(const char *name) {
    FILE *status = fopen("/proc/self/status", "r");
    long value = -1;
    for (char line[256]; fgets(line, sizeof line, status);)
        if (!strncmp(line, name, strlen(name))) value = atol(line + strlen(name));
    fclose(status);
    return value;
}
