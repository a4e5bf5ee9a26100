/* calls direct|dispatched BATCHES VERTICES
 *
 * Prints how many nanoseconds the batches of glVertex3f take. The triangles are outside the view, so that little
 * but the calls is timed. */
#include <GL/osmesa.h>
#include <relicgl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static long long direct(long batches, int vertices) {
    static unsigned char pixels[64][64][4];
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 64, 64);
    long long start = now();
    while (batches--) {
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < vertices; i++) glVertex3f(i + 2, 0, 0);
        glEnd();
    }
    return now() - start;
}

static long long dispatched(long batches, int vertices) {
    static unsigned char ram[4096];
    relicgl_guest guest = {.pointer_size = 4, .big_endian = true, .memory = ram, .memory_size = sizeof ram};
    relicgl_context *context = relicgl_create(&(relicgl_options){.frame = {64, 64}, .guest = &guest}, NULL);
    const relicgl_command *begin = relicgl_lookup("glBegin"), *vertex = relicgl_lookup("glVertex3f"), *end = relicgl_lookup("glEnd");
    long long start = now();
    while (batches--) {
        relicgl_call(context, begin, (uint64_t[]){GL_TRIANGLES});
        for (int i = 0; i < vertices; i++) {
            union { float value; uint32_t bits; } x = {i + 2};
            relicgl_call(context, vertex, (uint64_t[]){x.bits, 0, 0});
        }
        relicgl_call(context, end, NULL);
    }
    return now() - start;
}

int main(int count, char **arguments) {
    if (count != 4) return fputs("usage: calls direct|dispatched BATCHES VERTICES\n", stderr), 2;
    printf("%lld\n", (strcmp(arguments[1], "direct") ? dispatched : direct)(atol(arguments[2]), atoi(arguments[3])));
}
