/* Needs: sdl2 gl */
#include <GL/gl.h>
#include <SDL.h>
#include "client.h"

int main(int count, char **arguments) {
    if (!strcmp(arguments[1], "egl")) SDL_setenv("SDL_VIDEO_X11_FORCE_EGL", "1", 1);
    SDL_setenv("SDL_VIDEODRIVER", "x11", 1);
    REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
    SDL_Window *window = SDL_CreateWindow("relicgl", 0, 0, 64, 64, SDL_WINDOW_OPENGL);
    REQUIRE(window);
    SDL_GLContext context = SDL_GL_CreateContext(window);
    REQUIRE(context);
    REQUIRE(SDL_GL_ExtensionSupported("GL_ARB_multitexture"));
    REQUIRE(SDL_GL_SetSwapInterval(1) == 0 && SDL_GL_GetSwapInterval() == 1);
    glGetError(); /* With EGL, SDL asks for GL_MAJOR_VERSION, which came with OpenGL 3.0. */
    draw_frame();
    SDL_GL_SwapWindow(window);
    SDL_GL_DeleteContext(context);
    SDL_Quit();
    return 0;
}
