/* Draws one scene on any OSMesa library.
 *
 *     scenes                                   lists each scene, after "workload" or "feature"
 *     scenes NAME WIDTH HEIGHT                 writes its RGB bytes, from the top row
 *     scenes NAME WIDTH HEIGHT time            prints the seconds of the median frame, the peak KiB, and this thread's share of the processor time
 *     scenes NAME WIDTH HEIGHT up|down|zero    writes it in that rounding mode, with exceptions unmasked
 */
#define _GNU_SOURCE
#include "shapes.h"

#include "workloads.h"

#include "features.h"

#include <GL/osmesa.h>
#include <fenv.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

static const struct scene {
    const char *kind, *name;
    void (*prepare)(void), (*draw)(void);
} scenes[] = {
    {"workload", "lists-3k-triangles", list_coarse_ball, draw_balls},
    {"workload", "lists-300k-triangles", list_fine_ball, draw_balls},
    {"workload", "immediate-40k-triangles", light_from_near, draw_immediate_ball},
    {"workload", "trilinear-fogged-terrain", buffer_terrain, draw_terrain},
    {"workload", "multitextured-walls", bind_two_textures, draw_walls},
    {"workload", "large-sprites", bind_sprites, draw_large_sprites},
    {"workload", "small-sprites", bind_sprites, draw_small_sprites},
    {"workload", "wireframe", light_from_near, draw_wire_ball},
    {"workload", "bitmap-text", look_at_page, draw_glyphs},
    {"workload", "picking", list_fine_ball, pick_a_ball},
    {"workload", "feedback", list_fine_ball, feed_back_a_ball},
    {"workload", "stacks-and-queries", look_at_page, visit_nodes},
    {"workload", "draw-scaled-and-biased", make_image, grade_image},
    {"workload", "draw-and-read", make_image, draw_and_read_image},
    {"feature", "lighting", look_at_page, draw_lighting},
    {"feature", "texturing", look_at_page, draw_texturing},
    {"feature", "rasterization", look_at_page, draw_rasterization},
    {"feature", "fragment-operations", look_at_page, draw_fragment_operations},
    {"feature", "accumulation", light_from_near, draw_accumulation},
    {"feature", "imaging", make_image, draw_imaging},
};
enum { SCENES = sizeof scenes / sizeof *scenes };

static void draw_frame(const struct scene *scene) {
    noise = 2463534242;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT), scene->draw(), glFinish();
}

static double seconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

static int by_value(const void *a, const void *b) { return *(const double *)a < *(const double *)b ? -1 : 1; }

static void time_frames(const struct scene *scene) {
    static double spans[2000];
    int count = 0;
    long peak = 0;
    double own = -seconds(CLOCK_THREAD_CPUTIME_ID), all = -seconds(CLOCK_PROCESS_CPUTIME_ID);
    for (double start = seconds(CLOCK_MONOTONIC), last = start; count < 5 || (count < 2000 && last < start + .3); last += spans[count++])
        draw_frame(scene), spans[count] = seconds(CLOCK_MONOTONIC) - last;
    own += seconds(CLOCK_THREAD_CPUTIME_ID), all += seconds(CLOCK_PROCESS_CPUTIME_ID);
    qsort(spans, count, sizeof *spans, by_value);
    FILE *status = fopen("/proc/self/status", "r");
    for (char line[256]; status && fgets(line, sizeof line, status);)
        if (!strncmp(line, "VmHWM:", 6)) peak = atol(line + 6);
    printf("%g %ld %g\n", spans[count / 2], peak, own / all);
}

static int fail(const char *why) { return fprintf(stderr, "scenes: %s\n", why), 1; }

int main(int argc, char **argv) {
    const struct scene *scene = NULL;
    for (int i = 0; i < SCENES; i++)
        if (argc == 1) printf("%s %s\n", scenes[i].kind, scenes[i].name);
        else if (!strcmp(argv[1], scenes[i].name)) scene = &scenes[i];
    if (argc == 1) return 0;
    if (!scene || argc < 4) return fail("give a scene's name, a width and a height");
    const char *how = argc > 4 ? argv[4] : "";
    int rounding = !strcmp(how, "up") ? FE_UPWARD : !strcmp(how, "down") ? FE_DOWNWARD : !strcmp(how, "zero") ? FE_TOWARDZERO : FE_TONEAREST;
    if (rounding != FE_TONEAREST) fesetround(rounding), feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);

    width = atoi(argv[2]), height = atoi(argv[3]);
    GLubyte(*frame)[4] = calloc(width * height, 4);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, scene->draw == draw_accumulation ? 16 : 0, NULL);
    if (!OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, width, height)) return fail("no context");
    glClearColor(.1f, .12f, .2f, 1), scene->prepare(), draw_frame(scene);
    if (glGetError()) return fail("a GL error was recorded");
    if (fegetround() != rounding) return fail("the rounding mode was changed");
    if (!strcmp(how, "time")) return time_frames(scene), 0;
    for (int y = height; y--;)
        for (int x = 0; x < width; x++) fwrite(frame[y * width + x], 1, 3, stdout);
}
