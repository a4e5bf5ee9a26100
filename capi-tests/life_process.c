/* Forking and exiting. */
#include "life.h"

/* Runs `body` in a forked child, and gives its exit status. A child that hangs is ended. */
static int in_child(void (*body)(void)) {
    int status;
    pid_t child = fork();
    if (!child) {
        alarm(120);
        body();
        _exit(failures > 0);
    }
    waitpid(child, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

static void go_on_drawing(void) {
    CHECK_PIXEL(9, 9, 30, 0, 0, 0);
    check_layers(40);
    CHECK(process_status("Threads:") > 1);
    bind_new_context(NULL, frame);
    check_layers(50);
}

TEST(a_forked_child_completes_the_frame_and_draws_more_with_workers_of_its_own) {
    check_layers(20);
    CHECK(process_status("Threads:") > 1);
    draw_layers(30);
    CHECK_EQUAL(in_child(go_on_drawing), 0);
    CHECK_PIXEL(9, 9, 30, 0, 0, 0);
}

static pthread_barrier_t under_way;
static _Atomic int stopping;

static void *draw_until_stopped(void *unused) {
    void *image = malloc(sizeof frame);
    OSMesaContext context = bind_new_context(NULL, image);
    check_layers(1);
    pthread_barrier_wait(&under_way);
    while (!stopping) {
        check_layers(20);
        OSMesaDestroyContext(OSMesaCreateContext(OSMESA_RGBA, context));
    }
    OSMesaDestroyContext(context);
    free(image);
    return NULL;
}

static pthread_t start_busy_thread(void) {
    pthread_t thread;
    stopping = 0;
    pthread_barrier_init(&under_way, NULL, 2);
    pthread_create(&thread, NULL, draw_until_stopped, NULL);
    pthread_barrier_wait(&under_way);
    return thread;
}

static void draw_in_a_new_context(void) {
    bind_new_context(NULL, frame);
    check_layers(10);
}

TEST(a_child_forked_while_another_thread_draws_can_draw) {
    pthread_t thread = start_busy_thread();
    for (int i = 0; i < 10; i++) CHECK_EQUAL(in_child(draw_in_a_new_context), 0);
    stopping = 1;
    pthread_join(thread, NULL);
}

static void exit_while_busy(void) {
    start_busy_thread();
    draw_layers(100);
    exit(42);
}

TEST(a_program_may_exit_while_the_workers_are_busy) {
    for (int i = 0; i < 5; i++) CHECK_EQUAL(in_child(exit_while_busy), 42);
}

static void finish_at_exit(void) {
    glFinish();
    _exit(frame[9][9][0]);
}

static void exit_with_a_handler(void) {
    atexit(finish_at_exit);
    draw_layers(77);
    exit(0);
}

TEST(an_exit_handler_still_has_the_context) { CHECK_EQUAL(in_child(exit_with_a_handler), 77); }
