/* GL_KHR_debug. */
#include "check.h"

static void keep(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text, const void *to) {
    CHECK_EQUAL(length, strlen(text));
    CHECK(!glGetString(GL_VENDOR));
    strcpy((char *)to, text);
}

static void insert(GLuint id, GLenum severity, const char *text) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1, text);
}

TEST(an_error_reaches_the_callback_with_its_command_argument_and_reason) {
    char heard[256] = "";
    glDebugMessageCallback(keep, heard);
    CHECK_ERROR(glViewport(0, 0, -3, 1), GL_INVALID_VALUE);
    CHECK(!*heard);
    glEnable(GL_DEBUG_OUTPUT);
    CHECK_ERROR(glViewport(0, 0, -3, 1), GL_INVALID_VALUE);
    CHECK(!strcmp(heard, "GL_INVALID_VALUE in glViewport: width -3 is negative"));
}

TEST(the_log_gives_whole_messages_oldest_first) {
    GLuint ids[2];
    GLsizei lengths[2];
    char texts[8];
    glEnable(GL_DEBUG_OUTPUT), insert(1, GL_DEBUG_SEVERITY_HIGH, "one"), insert(2, GL_DEBUG_SEVERITY_HIGH, "three");
    CHECK_EQUAL(glGetDebugMessageLog(2, sizeof texts, NULL, NULL, ids, NULL, lengths, texts), 1);
    CHECK(ids[0] == 1 && lengths[0] == 4 && !strcmp(texts, "one"));
    CHECK(get_integer(GL_DEBUG_LOGGED_MESSAGES) == 1 && get_integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH) == 6);
}

TEST(a_group_has_its_own_volume) {
    glEnable(GL_DEBUG_OUTPUT), insert(1, GL_DEBUG_SEVERITY_LOW, "off at first");
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 9, -1, "counted");
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    glDebugMessageControl(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 1, (GLuint[]){2}, GL_TRUE);
    insert(1, GL_DEBUG_SEVERITY_HIGH, "off"), insert(2, GL_DEBUG_SEVERITY_LOW, "counted");
    glPopDebugGroup(), insert(1, GL_DEBUG_SEVERITY_HIGH, "counted, as is the pop");
    CHECK_EQUAL(get_integer(GL_DEBUG_LOGGED_MESSAGES), 4);
    CHECK_ERROR(glPopDebugGroup(), GL_STACK_UNDERFLOW);
}

TEST(a_label_belongs_to_its_object) {
    char label[4] = "";
    GLsizei length;
    glBindTexture(GL_TEXTURE_2D, 1), glObjectLabel(GL_TEXTURE, 1, -1, "brick");
    glGetObjectLabel(GL_TEXTURE, 1, sizeof label, &length, label);
    CHECK(length == 3 && !strcmp(label, "bri"));
    glDeleteTextures(1, (GLuint[]){1});
    CHECK_ERROR(glObjectLabel(GL_TEXTURE, 1, -1, "gone"), GL_INVALID_VALUE);
    glBindTexture(GL_TEXTURE_2D, 1), glGetObjectLabel(GL_TEXTURE, 1, 0, &length, NULL);
    CHECK_EQUAL(length, 0);
}
