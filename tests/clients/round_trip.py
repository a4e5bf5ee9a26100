"""Draws an image with PyOpenGL, with no display, and reads it back through a scale."""
import ctypes
import os

from OpenGL.GL import *

WIDTH, HEIGHT = 5, 3

if os.environ["PYOPENGL_PLATFORM"] == "osmesa":
    from OpenGL import arrays, osmesa

    frame = arrays.GLubyteArray.zeros((HEIGHT, WIDTH, 4))
    context = osmesa.OSMesaCreateContextExt(osmesa.OSMESA_RGBA, 24, 0, 0, None)
    assert osmesa.OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)
else:
    from OpenGL.EGL import *

    def attributes(*words):
        return (EGLint * (len(words) + 1))(*words, EGL_NONE)

    display, config, count = eglGetDisplay(EGL_DEFAULT_DISPLAY), EGLConfig(), EGLint()
    eglInitialize(display, None, None)
    eglBindAPI(EGL_OPENGL_API)
    wanted = attributes(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RED_SIZE, 8)
    eglChooseConfig(display, wanted, ctypes.pointer(config), 1, ctypes.pointer(count))
    surface = eglCreatePbufferSurface(display, config, attributes(EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT))
    eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, None))

image = bytes(range(WIDTH * HEIGHT * 3))
glPixelStorei(GL_UNPACK_ALIGNMENT, 1)
glPixelStorei(GL_PACK_ALIGNMENT, 1)
glWindowPos2i(0, 0)
glDrawPixels(WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, image)
assert bytes(glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE)) == image
glPixelTransferf(GL_RED_SCALE, 2)
assert bytes(glReadPixels(0, 0, WIDTH, HEIGHT, GL_RED, GL_UNSIGNED_BYTE)) == bytes(2 * red for red in image[::3])
print(glGetString(GL_RENDERER).decode())
