/* Sees what the geometry front end makes of some commands, through feedback. */
#include "check.h"

typedef struct { GLfloat position[4], color[4], texture[4]; } Vertex;
typedef struct { GLenum token; int count; const Vertex *vertices; } Primitive;

enum { MOST_VALUES = 1 << 22, MOST_PRIMITIVES = 1 << 18 };
static GLfloat values[MOST_VALUES];
static int value_count, primitive_count;
static Primitive primitives[MOST_PRIMITIVES];

static inline void start_feedback(void) {
    glFeedbackBuffer(MOST_VALUES, GL_4D_COLOR_TEXTURE, values);
    glRenderMode(GL_FEEDBACK);
}

/* Fills `primitives`, and returns how many there are. */
static inline int finish_feedback(void) {
    value_count = glRenderMode(GL_RENDER);
    CHECK(value_count >= 0);
    primitive_count = 0;
    for (int at = 0; at < value_count;) {
        GLenum token = values[at++];
        int count = token == GL_POLYGON_TOKEN ? values[at++] : token == GL_LINE_TOKEN || token == GL_LINE_RESET_TOKEN ? 2 : 1;
        primitives[primitive_count++] = (Primitive){token, count, (const Vertex *)&values[at]};
        at += count * sizeof(Vertex) / sizeof(GLfloat);
    }
    return primitive_count;
}

/* Runs the statements, and gives the number of primitives that they drew. */
#define FEED_BACK(...) ({ start_feedback(); __VA_ARGS__; finish_feedback(); })

/* What becomes of a point with the current values. */
static inline Vertex fed_back_point(float x, float y, float z) {
    CHECK_EQUAL(FEED_BACK(glBegin(GL_POINTS), glVertex3f(x, y, z), glEnd()), 1);
    return *(const Vertex *)&values[1];
}

#define CHECK_VECTOR(vector, ...)                                                   \
    do {                                                                            \
        const double expected_[] = {__VA_ARGS__};                                   \
        for (size_t at_ = 0; at_ < sizeof expected_ / sizeof *expected_; at_++)     \
            CHECK_NEAR((vector)[at_], expected_[at_], 1e-4);                        \
    } while (0)

/* Checks that two ways of drawing feed back something, and the same bits. */
#define CHECK_SAME_FEEDBACK(first, second)                                          \
    do {                                                                            \
        CHECK(FEED_BACK(first) > 0);                                                \
        int count_ = value_count;                                                   \
        GLfloat *first_ = memcpy(malloc(count_ * 4 + 1), values, count_ * 4);       \
        FEED_BACK(second);                                                          \
        CHECK_EQUAL(value_count, count_);                                           \
        CHECK(memcmp(first_, values, count_ * 4) == 0);                             \
        free(first_);                                                               \
    } while (0)

/* A seeded number from 0 to 1. */
static inline float chance(void) {
    static uint32_t seed = 1;
    return ((seed = seed * 1664525 + 1013904223) >> 8) / 16777216.f;
}

static inline int covered_pixels(void) {
    int count = 0;
    glFinish();
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++) count += frame[y][x][0] != 0;
    return count;
}
