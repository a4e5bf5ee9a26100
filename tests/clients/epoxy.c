/* Needs: epoxy x11 */
#include <epoxy/egl.h>
#include <epoxy/glx.h>
#include "client.h"
#include "x_window.h"

static void open_pbuffer(void) {
    EGLDisplay display = eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count, wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RED_SIZE, 8, EGL_DEPTH_SIZE, 1, EGL_NONE};
    REQUIRE(eglInitialize(display, NULL, NULL) && epoxy_egl_version(display) == 15 && eglBindAPI(EGL_OPENGL_API));
    REQUIRE(eglChooseConfig(display, wanted, &config, 1, &count) && count);
    EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 64, EGL_HEIGHT, 64, EGL_NONE});
    REQUIRE(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)));
}

int main(int count, char **arguments) {
    strcmp(arguments[1], "egl") ? open_window() : open_pbuffer();
    REQUIRE(epoxy_is_desktop_gl() && epoxy_gl_version() == 15 && epoxy_has_gl_extension("GL_EXT_framebuffer_object"));
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    REQUIRE(framebuffer);
    draw_frame();
    return 0;
}
