/* Contexts on many threads, and threads that end. */
#include "life.h"
#include <sys/resource.h>
#include <time.h>

enum { THREADS = 8, ROUNDS = 20 };
static OSMesaContext first;
static pthread_barrier_t all_threads;

static void define_texture(GLuint name, int red, int green) {
    uint8_t texels[16 * 16][3];
    for (int i = 0; i < 16 * 16; i++) texels[i][0] = red, texels[i][1] = green, texels[i][2] = 0;
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 16, 16, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
}

/* Each round, a thread draws with the texture and the list that its neighbour has just made. */
static void *trade_objects(void *argument) {
    GLuint own = (uintptr_t)argument, neighbours = own % THREADS + 1;
    void *image = malloc(sizeof frame);
    OSMesaContext context = bind_new_context(first, image);
    glEnable(GL_TEXTURE_2D);
    for (int round = 0; round < ROUNDS; round++) {
        define_texture(own, own, round);
        glNewList(own, GL_COMPILE);
        glBindTexture(GL_TEXTURE_2D, own);
        glRectf(-1, -1, 1, 1);
        glEndList();
        glFinish();
        pthread_barrier_wait(&all_threads);
        glCallList(neighbours);
        CHECK_PIXEL(100, 100, neighbours, round, 0, 255);

        /* With no order between the threads, any one's texture may be seen, but a whole one. */
        define_texture(100, own, own);
        glRectf(-1, -1, 1, 1);
        uint8_t seen[4];
        glReadPixels(100, 100, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, seen);
        CHECK(seen[0] == seen[1]);
        if (own == 1) glDeleteTextures(1, &(GLuint){100});
        pthread_barrier_wait(&all_threads);
    }
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    OSMesaDestroyContext(context);
    free(image);
    return NULL;
}

TEST(eight_threads_share_textures_and_lists) {
    pthread_t threads[THREADS];
    first = OSMesaGetCurrentContext();
    pthread_barrier_init(&all_threads, NULL, THREADS);
    for (uintptr_t i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, trade_objects, (void *)(i + 1));
    for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
    glEnable(GL_TEXTURE_2D);
    glCallList(3);
    CHECK_PIXEL(0, 0, 3, ROUNDS - 1, 0, 255);
}

static void *draw_and_end(void *image) {
    OSMesaContext context = bind_new_context(NULL, image);
    draw_layers(9);
    glBegin(GL_TRIANGLES);
    glVertex2f(0, 0);
    return context;
}

TEST(a_thread_may_end_with_its_context_current_and_inside_begin) {
    static uint8_t image[HEIGHT][WIDTH][4];
    pthread_t thread;
    void *context;
    pthread_create(&thread, NULL, draw_and_end, image);
    pthread_join(thread, &context);
    CHECK(OSMesaMakeCurrent(context, image, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    glEnd();
    CHECK_PIXEL(200, 200, 9, 0, 0, 0);
    OSMesaDestroyContext(context);
}

/* How often the process has gone to sleep or been interrupted. A worker that polls does one or the other. */
static long switches(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_nvcsw + usage.ru_nivcsw;
}

TEST(idle_workers_sleep) {
    int is_quiet = 0;
    check_layers(20);
    CHECK(process_status("Threads:") > 1);
    for (int tries = 0; tries < 100 && !is_quiet && !is_emulated(); tries++) {
        long before = switches(), time = clock();
        usleep(50000);
        is_quiet = switches() - before <= 2 && clock() - time < CLOCKS_PER_SEC / 1000;
    }
    CHECK(is_quiet || is_emulated());
}
