/* A program that opens the library, closes it while it is in use, and opens it again. */
#define _GNU_SOURCE
#define OWN_MAIN
#include "life.h"
#include <dlfcn.h>

#define LOADED(name) ((__typeof__(name) *)dlsym(library, #name))

static void *draw_and_close(void *name) {
    void *library = dlopen(name, RTLD_NOW);
    if (!library) return FAIL("%s", dlerror()), NULL;
    OSMesaContext context = LOADED(OSMesaCreateContext)(OSMESA_RGBA, NULL);
    CHECK(LOADED(OSMesaMakeCurrent)(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    memset(frame, 0, sizeof frame);
    for (int i = 0; i < 30; i++) LOADED(glRectf)(-1, -1, 1, 1);
    LOADED(glFinish)();
    CHECK_EQUAL(frame[HEIGHT - 1][WIDTH - 1][0], 255);
    CHECK_EQUAL(dlclose(library), 0);
    return NULL;
}

int main(void) {
    static char *const names[] = {"libOSMesa.so.8", "libGL.so.1", "libEGL.so.1", "libOpenGL.so.0", "libGLX.so.0"};
    CHECK(!dlsym(RTLD_DEFAULT, "glFinish"));
    for (int i = 0; i < 10; i++) {
        /* The thread ends after the library was closed, with its context still current. */
        pthread_t thread;
        pthread_create(&thread, NULL, draw_and_close, names[i % 5]);
        pthread_join(thread, NULL);
        draw_and_close(names[i % 5]);
    }
    CHECK(process_status("Threads:") < 10);
    return failures > 0;
}
