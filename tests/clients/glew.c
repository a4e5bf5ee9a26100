/* Needs: glew x11 */
#include <GL/glew.h>
#include <GL/glxew.h>
#include "client.h"
#include "x_window.h"

int main(void) {
    open_window();
    REQUIRE(glewInit() == GLEW_OK);
    REQUIRE(GLEW_VERSION_1_5 && !GLEW_VERSION_2_0 && GLXEW_VERSION_1_4 && GLXEW_EXT_swap_control);
    /* GLEW counts an extension as there only if it finds each of its functions. */
    char *names = strdup((const char *)glGetString(GL_EXTENSIONS));
    int incomplete = 0;
    for (char *name = strtok(names, " "); name; name = strtok(NULL, " "))
        if (!glewIsSupported(name)) incomplete += printf("GLEW does not find all of %s\n", name);
    REQUIRE(!incomplete);
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    REQUIRE(buffer);
    draw_frame();
    return 0;
}
