/* The relicgl_* functions. */
#define OWN_MAIN
#include "check.h"
#include <relicgl.h>

#define CALL(context, name, ...) relicgl_call(context, relicgl_lookup(name), (uint64_t[]){__VA_ARGS__})

static uint8_t page[4096];
static uint64_t faulted[2];
enum { PAGE = 0x40000 };

static bool inside(uint64_t address, size_t size) { return address >= PAGE && address + size <= PAGE + sizeof page; }
static bool read_page(void *user, uint64_t at, void *to, size_t size) { return inside(at, size) && memcpy(to, page + (at - PAGE), size); }
static bool write_page(void *user, uint64_t at, const void *from, size_t size) { return inside(at, size) && memcpy(page + (at - PAGE), from, size); }
static void note_fault(void *user, uint64_t address, uint64_t size) { faulted[0] = address, faulted[1] = size; }
static void note_line(void *user, const char *line) { strcpy(user, line); }

static void a_host_draws_into_its_own_padded_buffer_by_name(void) {
    uint8_t pixels[2][10];
    memset(pixels, 7, sizeof pixels);
    relicgl_options options = {.frame = {2, 2, sizeof *pixels, true, pixels}, .format = RELICGL_FORMAT_BGR};
    relicgl_context *context = relicgl_create(&options, NULL);
    ((void (*)(relicgl_context *, const GLubyte *))relicgl_get_proc("glColor3ubv"))(context, (GLubyte[]){1, 2, 3});
    ((void (*)(relicgl_context *, double, double, double, double))relicgl_get_proc("glRectd"))(context, -1, 0, 1, 1);
    CHECK(relicgl_get_frame(context).pixels == pixels);
    CHECK(!memcmp(pixels, "\3\2\1\3\2\1\7\7\7\7\7\7\7\7\7\7\7\7\7\7", sizeof pixels));
    CHECK(relicgl_set_frame(context, &(relicgl_frame){.width = 5, .height = 3}, NULL));
    CHECK_EQUAL(relicgl_get_frame(context).stride, 15);
    relicgl_destroy(context);
}

static void contexts_on_one_thread_keep_their_own_state_and_share_objects(void) {
    relicgl_options options = {.frame = {1, 1}};
    relicgl_context *first = relicgl_create(&options, NULL);
    options.share = first;
    relicgl_context *second = relicgl_create(&options, NULL);
    CALL(first, "glEnable", GL_FOG);
    CHECK(CALL(first, "glIsEnabled", GL_FOG) && !CALL(second, "glIsEnabled", GL_FOG));
    uint64_t list = CALL(first, "glGenLists", 1);
    relicgl_destroy(first);
    CHECK(CALL(second, "glIsList", list));
    relicgl_destroy(second);
}

static void paged_memory_is_reached_by_callbacks_and_faults_are_told(void) {
    char line[256] = "";
    relicgl_guest guest = {.pointer_size = 4, .read = read_page, .write = write_page, .fault = note_fault};
    relicgl_options options = {.frame = {3, 1}, .guest = &guest, .log = note_line, .user = line};
    relicgl_context *context = relicgl_create(&options, NULL);
    CALL(context, "glGetIntegerv", GL_VIEWPORT, 0xffffffff00000000 | PAGE);
    CHECK(page[8] == 3 && !faulted[1]);
    CALL(context, "glLoadMatrixf", PAGE + 4090);
    CHECK(faulted[0] == PAGE + 4090 && faulted[1] == 64 && strstr(line, "glLoadMatrixf"));
    CHECK_EQUAL(relicgl_call(context, relicgl_lookup("glGetError"), NULL), GL_INVALID_OPERATION);
    relicgl_destroy(context);
}

static void every_command_has_a_signature_and_a_function(void) {
    size_t count = 0;
    for (const char *name; (name = relicgl_command_name(count)); count++) {
        const relicgl_command *command = relicgl_lookup(name);
        CHECK(relicgl_get_proc(name) && relicgl_parameter_count(command) <= RELICGL_MAX_PARAMETERS);
        CHECK_EQUAL(relicgl_parameter_kind(command, relicgl_parameter_count(command)), RELICGL_KIND_VOID);
    }
    CHECK(count > 452 && !relicgl_lookup("glCreateShader") && !relicgl_lookup(NULL));
    CHECK_EQUAL(relicgl_result_kind(relicgl_lookup("glMapBuffer")), RELICGL_KIND_POINTER);
}

static void bad_options_and_states_are_refused_with_a_reason(void) {
    relicgl_error error;
    relicgl_options options = {.frame = {0, 1}};
    CHECK(!relicgl_create(NULL, &error) && strstr(error.message, "options is null"));
    CHECK(!relicgl_create(&options, &error) && strstr(error.message, "0 by 1"));
    options = (relicgl_options){.frame = {1, 1}, .settings = (const char *[]){"threads=0", NULL}};
    CHECK(!relicgl_create(&options, &error) && strstr(error.message, "threads accepts"));
    options = (relicgl_options){.frame = {4096, 4096}, .settings = (const char *[]){"memory-budget=1M", NULL}};
    CHECK(!relicgl_create(&options, &error) && strstr(error.message, "budget"));
    relicgl_context *context = relicgl_create(&(relicgl_options){.frame = {1, 1}}, NULL);
    CHECK(!relicgl_restore(context, "not a state", 11, &error) && strstr(error.message, "not one of relicgl's"));
    relicgl_destroy(context);
}

int main(void) {
    a_host_draws_into_its_own_padded_buffer_by_name();
    contexts_on_one_thread_keep_their_own_state_and_share_objects();
    paged_memory_is_reached_by_callbacks_and_faults_are_told();
    every_command_has_a_signature_and_a_function();
    bad_options_and_states_are_refused_with_a_reason();
    return failures > 0;
}
