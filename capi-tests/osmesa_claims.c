/* With claimed extensions, a command that is not offered has an address, and is refused. */
#include "check.h"

__attribute__((constructor(101))) static void claim(void) { setenv("RELICGL_CLAIM_EXTENSIONS", "GL_ARB_shader_objects", 1); }

TEST(a_claimed_command_can_be_called_and_fails) {
    void (*use_program)(GLuint) = (void (*)(GLuint))OSMesaGetProcAddress("glUseProgramObjectARB");
    CHECK(use_program && !OSMesaGetProcAddress("glNothing") && !OSMesaGetProcAddress("malloc"));
    CHECK_ERROR(use_program(0), GL_INVALID_OPERATION);
}
