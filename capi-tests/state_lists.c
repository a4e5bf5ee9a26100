/* Display lists (§5.4). */
#include "check.h"

/* List `name` adds `step` to the modelview matrix's x translation. */
static void define_step(GLuint name, float step) { glNewList(name, GL_COMPILE), glTranslatef(step, 0, 0), glEndList(); }

static float distance(void) {
    GLfloat matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    return matrix[12];
}

TEST(a_list_keeps_a_copy_of_what_its_pointers_reached) {
    GLfloat color[] = {.5f, 0, 0, 1};
    glNewList(1, GL_COMPILE), glFogfv(GL_FOG_COLOR, color), glEndList();
    color[0] = 1;
    glCallList(1);
    CHECK_EQUAL(get_float(GL_FOG_COLOR), .5f);
}

TEST(errors_are_raised_when_the_list_is_executed) {
    CHECK_ERROR((glNewList(1, GL_COMPILE), glEnable(0), glEndList()), GL_NO_ERROR);
    CHECK_ERROR((glNewList(2, GL_COMPILE), glPixelMapfv(GL_PIXEL_MAP_R_TO_R, -1, NULL), glEndList()), GL_NO_ERROR);
    CHECK_ERROR(glCallList(1), GL_INVALID_ENUM);
    CHECK_ERROR(glCallList(2), GL_INVALID_VALUE);
}

TEST(compile_and_execute_records_the_call_and_not_its_contents) {
    define_step(1, 1);
    glNewList(2, GL_COMPILE_AND_EXECUTE), glCallList(1);
    CHECK(get_integer(GL_LIST_INDEX) == 2 && get_integer(GL_LIST_MODE) == GL_COMPILE_AND_EXECUTE);
    glEndList(), define_step(1, 10), glCallList(2);
    CHECK_EQUAL(distance(), 11);
}

TEST(a_list_is_replaced_only_at_end_list) {
    define_step(1, 1);
    glNewList(1, GL_COMPILE_AND_EXECUTE), glCallList(1), glEndList();
    CHECK_EQUAL(distance(), 1);
}

TEST(recursion_stops_at_the_nesting_limit) {
    glNewList(1, GL_COMPILE), glTranslatef(1, 0, 0), glCallList(1), glEndList(), glCallList(1);
    CHECK_EQUAL(distance(), get_integer(GL_MAX_LIST_NESTING));
}

TEST(call_lists_adds_the_base_to_offsets_of_every_type) {
    define_step(0x010203 + 5, 1), define_step(4, 10), define_step(0x0102 + 5, 100), glListBase(5);
    glCallLists(1, GL_3_BYTES, (GLubyte[]){1, 2, 3}), glCallLists(2, GL_BYTE, (GLbyte[]){-1, -1});
    glCallLists(1, GL_2_BYTES, (GLubyte[]){1, 2}), glCallLists(1, GL_UNSIGNED_SHORT, (GLushort[]){0x0102});
    glCallLists(1, GL_FLOAT, (GLfloat[]){-1}), glCallLists(1, GL_4_BYTES, (GLubyte[]){0, 1, 2, 3});
    CHECK_EQUAL(distance(), 232);
    CHECK_ERROR(glCallLists(1, GL_DOUBLE, "x"), GL_INVALID_ENUM);
    CHECK_ERROR(glCallLists(-1, GL_BYTE, "x"), GL_INVALID_VALUE);
}

TEST(generated_names_are_consecutive_and_unused) {
    define_step(2, 1);
    GLuint first = glGenLists(3);
    CHECK(first > 2 && glIsList(first) && glIsList(first + 2) && !glIsList(first + 3));
    glDeleteLists(first + 1, 1);
    CHECK(glIsList(first) && !glIsList(first + 1) && glIsList(first + 2));
    CHECK_EQUAL(glGenLists(0), 0);
}

TEST(two_billion_names_cost_nothing) {
    GLuint first = glGenLists(INT32_MAX);
    CHECK(first && glIsList(first + INT32_MAX - 1) && glGenLists(INT32_MAX));
    CHECK_EQUAL(glGenLists(INT32_MAX), 0);
    glDeleteLists(first, INT32_MAX);
    CHECK(!glIsList(first + 5) && glGenLists(INT32_MAX) == first);
}

TEST(lists_open_and_close_in_turn) {
    CHECK_ERROR(glEndList(), GL_INVALID_OPERATION);
    CHECK_ERROR(glNewList(0, GL_COMPILE), GL_INVALID_VALUE);
    CHECK_ERROR(glNewList(1, GL_RENDER), GL_INVALID_ENUM);
    CHECK_ERROR((glNewList(1, GL_COMPILE), glNewList(2, GL_COMPILE)), GL_INVALID_OPERATION);
    glEndList();
}
