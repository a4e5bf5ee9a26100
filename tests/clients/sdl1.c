/* Needs: sdl gl */
#include <GL/gl.h>
#include <SDL.h>
#include "client.h"

int main(void) {
    /* Quitting closes the library. */
    for (int i = 0; i < 2; i++) {
        REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
        SDL_GL_SetAttribute(SDL_GL_DOUBLEBUFFER, 1);
        SDL_GL_SetAttribute(SDL_GL_ACCELERATED_VISUAL, 1);
        REQUIRE(SDL_SetVideoMode(64, 64, 0, SDL_OPENGL));
        REQUIRE(SDL_GL_GetProcAddress("glActiveTextureARB"));
        draw_frame();
        SDL_GL_SwapBuffers();
        SDL_Quit();
    }
    return 0;
}
