/* An emulator in miniature. Its guest is big-endian and 32-bit, its memory is an array, and one thunk
 * forwards every GL call.
 *
 *     guest start STATE            draws half a frame, and saves the machine inside glBegin/glEnd
 *     guest finish STATE PICTURE   restores it, draws the rest, and writes what the guest read back as a PPM
 *     guest direct PICTURE         runs the guest's program natively, through OSMesa and the gl* functions
 */
#include <GL/gl.h>
#include <GL/osmesa.h>
#include <math.h>
#include <relicgl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 256, TEXTURE_SIDE = 16, RINGS = 48, SEGMENTS = 24 };

/* The guest's memory map. */
enum { STACK = 0x1000, LIGHT = 0x2000, TEXELS = 0x3000, FLOOR = 0x4000, LOANS = 0x8000, PICTURE = 0x10000 };
static uint8_t ram[PICTURE + SIDE * SIDE * 3];

static void stop(const char *why) {
    fprintf(stderr, "guest: %s\n", why);
    exit(1);
}

static FILE *open_file(const char *path, const char *mode) {
    FILE *file = fopen(path, mode);
    if (!file) perror(path), exit(1);
    return file;
}

/* ---- The emulator ---- */

static relicgl_context *context;

/* The whole of OpenGL. The guest has put the arguments on its stack: eight bytes for a double, else four. */
static uint64_t thunk(const relicgl_command *command) {
    uint64_t words[RELICGL_MAX_PARAMETERS] = {0};
    const uint8_t *stack = ram + STACK;
    for (size_t i = 0; i < relicgl_parameter_count(command); i++)
        for (int size = relicgl_parameter_kind(command, i) == RELICGL_KIND_F64 ? 8 : 4; size--;)
            words[i] = words[i] << 8 | *stack++;
    return relicgl_call(context, command, words);
}

static void on_fault(void *user, uint64_t address, uint64_t size) { stop("the guest reached outside its memory"); }
static void on_error(void *user, const char *line) { stop(line); }

static void power_on(void) {
    relicgl_guest guest = {.pointer_size = 4, .big_endian = true, .memory = ram, .memory_size = sizeof ram,
                           .fault = on_fault, .loan_address = LOANS, .loan_size = PICTURE - LOANS};
    const char *settings[] = {"memory-budget=16M", "work-limit=1000000", NULL};
    relicgl_options options = {.frame = {.width = SIDE, .height = SIDE}, .depth = true,
                               .guest = &guest, .settings = settings, .log = on_error};
    relicgl_error error;
    if (!(context = relicgl_create(&options, &error))) stop(error.message);
}

static uint8_t state[4 << 20];

static void save_machine(const char *path) {
    size_t size = relicgl_save(context, state, sizeof state);
    if (size > sizeof state) stop("the state is larger than expected");
    FILE *file = open_file(path, "wb");
    if (!fwrite(ram, sizeof ram, 1, file) || !fwrite(state, size, 1, file) || fclose(file)) stop("cannot write the state");
}

static void restore_machine(const char *path) {
    FILE *file = open_file(path, "rb");
    relicgl_error error;
    if (!fread(ram, sizeof ram, 1, file)) stop("cannot read the guest's memory");
    if (!relicgl_restore(context, state, fread(state, 1, sizeof state, file), &error)) stop(error.message);
    fclose(file);
}

/* ---- What the guest's compiler and processor would do, given a little-endian host ---- */

static uint32_t store(uint32_t address, const void *value, size_t size) {
    for (size_t i = 0; i < size; i++) ram[address + i] = ((const uint8_t *)value)[context ? size - 1 - i : i];
    return address + size;
}

static void *store_floats(uint32_t address, const float *values, size_t size) {
    for (size_t i = 0; i < size / 4; i++) store(address + 4 * i, &values[i], 4);
    return ram + address;
}

/* Pushes the arguments, and traps to the emulator. Reals must be written as such. */
static void trap(const char *name, ...) {
    const relicgl_command *command = relicgl_lookup(name);
    va_list list;
    va_start(list, name);
    for (uint32_t i = 0, at = STACK; i < relicgl_parameter_count(command); i++)
        switch (relicgl_parameter_kind(command, i)) {
        case RELICGL_KIND_F64: at = store(at, &(double){va_arg(list, double)}, 8); break;
        case RELICGL_KIND_F32: at = store(at, &(float){va_arg(list, double)}, 4); break;
        case RELICGL_KIND_POINTER: at = store(at, &(uint32_t){va_arg(list, uint8_t *) - ram}, 4); break;
        default: at = store(at, &(int){va_arg(list, int)}, 4);
        }
    va_end(list);
    thunk(command);
}

#define GL(name, ...) (context ? trap("gl" #name, ##__VA_ARGS__) : gl##name(__VA_ARGS__))

/* ---- The guest's program ---- */

static void set_stage(void) {
    static const float sun[] = {1, 3, 2, 0};
    static const float floor[][8] = {/* s, t, normal, position */
        {0, 0, 0, 1, 0, -3, -1, 3}, {3, 0, 0, 1, 0, 3, -1, 3}, {3, 3, 0, 1, 0, 3, -1, -3}, {0, 3, 0, 1, 0, -3, -1, -3}};
    for (int i = 0; i < TEXTURE_SIDE * TEXTURE_SIDE; i++)
        store(TEXELS + 2 * i, &(uint16_t){(i / 8 ^ i / (8 * TEXTURE_SIDE)) & 1 ? 0xfd20 : 0xffff}, 2);
    GL(TexImage2D, GL_TEXTURE_2D, 0, GL_RGB, TEXTURE_SIDE, TEXTURE_SIDE, 0, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, ram + TEXELS);
    GL(TexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    GL(Enable, GL_TEXTURE_2D), GL(Enable, GL_DEPTH_TEST), GL(Enable, GL_LIGHTING), GL(Enable, GL_LIGHT0);
    GL(MatrixMode, GL_PROJECTION), GL(Frustum, -.4, .4, -.4, .4, 1., 20.), GL(MatrixMode, GL_MODELVIEW);
    GL(Lightfv, GL_LIGHT0, GL_POSITION, store_floats(LIGHT, sun, sizeof sun));
    GL(ClearColor, .1, .15, .3, 1.), GL(Clear, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    GL(Translatef, 0., 0., -4.5), GL(Rotatef, 30., 1., 0., 0.);
    GL(InterleavedArrays, GL_T2F_N3F_V3F, 0, store_floats(FLOOR, floor[0], sizeof floor));
    GL(DrawArrays, GL_QUADS, 0, 4);
}

static void draw_torus_corners(int first, int end) {
    for (int corner = first; corner < end; corner++) {
        int ring = corner / 4 / SEGMENTS + (corner % 4 >= 2), segment = corner / 4 % SEGMENTS + ((corner + 1) % 4 >= 2);
        double around = 2 * M_PI * ring / RINGS, across = 2 * M_PI * segment / SEGMENTS, reach = 1 + .4 * cos(across);
        GL(TexCoord2f, 8. * ring / RINGS, 3. * segment / SEGMENTS);
        GL(Normal3d, cos(around) * cos(across), sin(across), sin(around) * cos(across));
        GL(Vertex3d, cos(around) * reach, .4 * sin(across), sin(around) * reach);
    }
}

enum { CORNERS = 4 * RINGS * SEGMENTS, HALFWAY = CORNERS / 2 + 1 };

static void start_frame(void) {
    set_stage();
    GL(Begin, GL_QUADS);
    draw_torus_corners(0, HALFWAY);
}

static void finish_frame(const char *path) {
    draw_torus_corners(HALFWAY, CORNERS);
    GL(End);
    GL(ReadPixels, 0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, ram + PICTURE);
    FILE *file = open_file(path, "wb");
    fprintf(file, "P6 %d %d 255\n", SIDE, SIDE);
    for (int y = SIDE; y--;) fwrite(ram + PICTURE + y * SIDE * 3, 3, SIDE, file);
    if (fclose(file)) stop("cannot write the picture");
}

int main(int argc, char **argv) {
    if (argc == 3 && !strcmp(argv[1], "start")) {
        power_on(), start_frame(), save_machine(argv[2]);
    } else if (argc == 4 && !strcmp(argv[1], "finish")) {
        power_on(), restore_machine(argv[2]), finish_frame(argv[3]);
    } else if (argc == 3 && !strcmp(argv[1], "direct")) {
        static uint8_t frame[SIDE * SIDE * 4];
        if (!OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), frame, GL_UNSIGNED_BYTE, SIDE, SIDE)) stop("no context");
        start_frame(), finish_frame(argv[2]);
    } else {
        stop("usage: guest start STATE | finish STATE PICTURE | direct PICTURE");
    }
    relicgl_destroy(context);
}
