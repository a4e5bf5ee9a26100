/* The OSMesa API: OpenGL into a buffer in the caller's memory, with no window system.
 * Binary-compatible with Mesa's libOSMesa.so.8. A pointer for a result may be null. */
#ifndef OSMESA_H
#define OSMESA_H

#include <GL/gl.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The version of the interface, not of relicgl. */
#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0

/* Pixel formats, named for their bytes in memory order. An index is one byte.
 * An OSMESA_RGB_565 pixel is a GLushort with red in its top bits. */
#define OSMESA_COLOR_INDEX GL_COLOR_INDEX
#define OSMESA_RGBA GL_RGBA
#define OSMESA_BGRA 0x1
#define OSMESA_ARGB 0x2
#define OSMESA_RGB GL_RGB
#define OSMESA_BGR 0x4
#define OSMESA_RGB_565 0x5

/* For OSMesaPixelStore and OSMesaGetIntegerv. */
#define OSMESA_ROW_LENGTH 0x10 /* pixels from one row to the next; 0, as at first, means the width */
#define OSMESA_Y_UP 0x11       /* 1, as at first: the bottom row comes first. 0: the top row does */

/* For OSMesaGetIntegerv. */
#define OSMESA_WIDTH 0x20
#define OSMESA_HEIGHT 0x21
#define OSMESA_FORMAT 0x22
#define OSMESA_TYPE 0x23
#define OSMESA_MAX_WIDTH 0x24
#define OSMESA_MAX_HEIGHT 0x25

/* For OSMesaCreateContextAttribs, with OSMESA_FORMAT. Any number of bits above 0 gives the buffer:
 * 24 bits of depth, 8 of stencil, 16 for each accumulated component. */
#define OSMESA_DEPTH_BITS 0x30
#define OSMESA_STENCIL_BITS 0x31
#define OSMESA_ACCUM_BITS 0x32
#define OSMESA_PROFILE 0x33
#define OSMESA_CORE_PROFILE 0x34 /* refused */
#define OSMESA_COMPAT_PROFILE 0x35
#define OSMESA_CONTEXT_MAJOR_VERSION 0x36 /* versions above 1.5 are refused */
#define OSMESA_CONTEXT_MINOR_VERSION 0x37

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)();

/* Each returns a new context, or null. It shares lists, textures and buffers with `share` unless that is null. */

/* With depth and stencil buffers. */
GLAPI OSMesaContext GLAPIENTRY OSMesaCreateContext(GLenum format, OSMesaContext share);

GLAPI OSMesaContext GLAPIENTRY OSMesaCreateContextExt(GLenum format, GLint depth_bits, GLint stencil_bits,
                                                      GLint accum_bits, OSMesaContext share);

/* `attributes` holds names and values in turn, then 0. With none the context has RGBA colour and no other buffer. */
GLAPI OSMesaContext GLAPIENTRY OSMesaCreateContextAttribs(const int *attributes, OSMesaContext share);

/* Drawing that was not flushed may never reach the buffer. */
GLAPI void GLAPIENTRY OSMesaDestroyContext(OSMesaContext context);

/* Makes the context this thread's, drawing into `buffer`; the first time, the viewport becomes its size.
 * `type` is GL_UNSIGNED_SHORT_5_6_5 for OSMESA_RGB_565 and GL_UNSIGNED_BYTE otherwise. The pixels are in the
 * buffer after glFlush or glFinish, and it must stay valid until then. A context may pass from thread to
 * thread, but only one may use it at a time. A null context with a null buffer leaves the thread with none. */
GLAPI GLboolean GLAPIENTRY OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum type, GLsizei width,
                                             GLsizei height);

GLAPI OSMesaContext GLAPIENTRY OSMesaGetCurrentContext(void);

/* Says how the current context's buffer is laid out. The pixels between its rows are never touched. */
GLAPI void GLAPIENTRY OSMesaPixelStore(GLint name, GLint value);

GLAPI void GLAPIENTRY OSMesaGetIntegerv(GLint name, GLint *value);

/* The depth buffer: a GLuint for each pixel with the depth in its low 24 bits, bottom row first.
 * The pointer holds until the context is destroyed or changes size. */
GLAPI GLboolean GLAPIENTRY OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height,
                                                GLint *bytes_per_value, void **buffer);

/* The buffer that the context was last given. */
GLAPI GLboolean GLAPIENTRY OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *format,
                                                void **buffer);

/* Any OSMesa function or offered GL command; null for other names. */
GLAPI OSMESAproc GLAPIENTRY OSMesaGetProcAddress(const char *name);

/* No effect: fixed-point buffers always clamp. */
GLAPI void GLAPIENTRY OSMesaColorClamp(GLboolean enable);

/* No effect: there are no filters. */
GLAPI void GLAPIENTRY OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned quality);

#ifdef __cplusplus
}
#endif

#endif
