/* Needs: glfw3 gl */
#include <GLFW/glfw3.h>
#include "client.h"

static void print_error(int code, const char *text) { puts(text); }

int main(int count, char **arguments) {
    glfwSetErrorCallback(print_error);
    REQUIRE(glfwInit());
    if (!strcmp(arguments[1], "egl")) glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
    if (!strcmp(arguments[1], "osmesa")) glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_OSMESA_CONTEXT_API);
    GLFWwindow *window = glfwCreateWindow(64, 64, "relicgl", NULL, NULL);
    REQUIRE(window);
    glfwMakeContextCurrent(window);
    REQUIRE(glfwGetWindowAttrib(window, GLFW_CONTEXT_VERSION_MINOR) == 5);
    REQUIRE(glfwExtensionSupported("GL_ARB_imaging"));
    draw_frame();
    glfwSwapBuffers(window);

    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    REQUIRE(!glfwCreateWindow(64, 64, "too new", NULL, NULL));
    glfwTerminate();
    return 0;
}
