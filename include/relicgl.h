/* Embedding relicgl: see docs/embedding.md. Generated from src/ffi/embed by cbindgen. */

#ifndef RELICGL_H
#define RELICGL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// No command has more parameters.
#define RELICGL_MAX_PARAMETERS 12

// The type of a parameter or a result.
enum relicgl_kind
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // No result.
  RELICGL_KIND_VOID,
  // `GLenum`.
  RELICGL_KIND_ENUM,
  // `GLbitfield`.
  RELICGL_KIND_BITFIELD,
  // `GLboolean`.
  RELICGL_KIND_BOOLEAN,
  // `GLbyte`.
  RELICGL_KIND_I8,
  // `GLubyte`.
  RELICGL_KIND_U8,
  // `GLshort`.
  RELICGL_KIND_I16,
  // `GLushort`.
  RELICGL_KIND_U16,
  // `GLint` or `GLsizei`.
  RELICGL_KIND_I32,
  // `GLuint`.
  RELICGL_KIND_U32,
  // `GLfloat`: its bits are the word's low half.
  RELICGL_KIND_F32,
  // `GLdouble`: its bits are the word.
  RELICGL_KIND_F64,
  // `GLintptr` or `GLsizeiptr`: signed, and as wide as the guest's pointers.
  RELICGL_KIND_SIZE,
  // A guest address.
  RELICGL_KIND_POINTER,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum relicgl_kind relicgl_kind;
#else
typedef uint32_t relicgl_kind;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How a pixel lies in memory. Names list bytes from the lowest address.
enum relicgl_format
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Red, green, blue, alpha.
  RELICGL_FORMAT_RGBA,
  // Blue, green, red, alpha.
  RELICGL_FORMAT_BGRA,
  // Alpha, red, green, blue.
  RELICGL_FORMAT_ARGB,
  // Red, green, blue.
  RELICGL_FORMAT_RGB,
  // Blue, green, red.
  RELICGL_FORMAT_BGR,
  // A 16-bit integer in the host's byte order, with red in its top five bits.
  RELICGL_FORMAT_RGB565,
  // One byte. The context is in colour-index mode.
  RELICGL_FORMAT_COLOR_INDEX,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum relicgl_format relicgl_format;
#else
typedef uint32_t relicgl_format;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A GL command. It lives as long as the library.
typedef struct relicgl_command relicgl_command;

// An OpenGL context with its frame. One thread at a time may use it, and not from one of its callbacks.
typedef struct relicgl_context relicgl_context;

// A function from `relicgl_get_proc`, to be cast to its real type.
typedef void (*relicgl_proc)(void);

// A frame buffer.
typedef struct relicgl_frame {
  // From 1 to 16384.
  uint32_t width;
  // From 1 to 16384.
  uint32_t height;
  // Bytes from one row to the next; 0 for no padding. Padding is never written.
  size_t stride;
  // Whether the top row comes first. In OpenGL's own order, the bottom row does.
  bool top_down;
  // The caller's buffer, which must stay valid while the context has it; null for one of ours.
  void *pixels;
} relicgl_frame;

// An emulated machine. Give either `memory`, or `read` and `write`.
typedef struct relicgl_guest {
  // 4 or 8 bytes.
  uint32_t pointer_size;
  // Whether numbers in its memory start with their most significant byte.
  bool big_endian;
  // Its memory as one block, which must stay valid while the context has it.
  void *memory;
  // The guest's address of the block's first byte.
  uint64_t memory_address;
  // The block's length in bytes.
  size_t memory_size;
  // Copies out of paged memory; false if any part of the range is not readable.
  bool (*read)(void *user, uint64_t address, void *to, size_t size);
  // Copies into paged memory; false, having written nothing, if any part of the range is not writable.
  bool (*write)(void *user, uint64_t address, const void *from, size_t size);
  // Optional. Is told, as a call ends, of the range outside the guest's memory that made it fail.
  void (*fault)(void *user, uint64_t address, uint64_t size);
  // Is passed to the three callbacks.
  void *user;
  // Guest memory set aside for this context, where `glGetString` and `glMapBuffer` put what they return.
  uint64_t loan_address;
  // Its length. When it has no room, they record `GL_OUT_OF_MEMORY` and return null.
  uint64_t loan_size;
} relicgl_guest;

// What a context is made with. Zero is each field's default.
typedef struct relicgl_options {
  // The first frame.
  struct relicgl_frame frame;
  // A `relicgl_format`.
  uint32_t format;
  // Whether there is a 24-bit depth buffer.
  bool depth;
  // Whether there is an 8-bit stencil buffer.
  bool stencil;
  // Whether there is an accumulation buffer of 16 bits a component.
  bool accum;
  // Whether drawing goes to a back buffer, which `relicgl_swap_buffers` shows.
  bool double_buffered;
  // A context to share textures, buffers, renderbuffers and display lists with.
  const struct relicgl_context *share;
  // The machine whose calls the context serves. With none, pointers are the host's own, and are not checked.
  const struct relicgl_guest *guest;
  // Texts such as "threads=4" and "memory-budget=256M", ended by a null pointer. See docs/settings.md.
  const char *const *settings;
  // Is given each GL error with its reason, and each call too under "trace=1".
  void (*log)(void *user, const char *line);
  // Is passed to `log`.
  void *user;
} relicgl_options;

// Takes the reason for a failure. Every function that has one accepts null instead.
typedef struct relicgl_error {
  // A sentence, with a terminator.
  char message[256];
} relicgl_error;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The command that has this name, with or without an extension's suffix; null if it is not offered.
const struct relicgl_command *relicgl_lookup(const char *name);

// The offered names in sorted order, from index 0; null after the last.
const char *relicgl_command_name(size_t index);

// How many argument words the command takes: never more than `RELICGL_MAX_PARAMETERS`.
size_t relicgl_parameter_count(const struct relicgl_command *command);

// The type of a parameter; `RELICGL_KIND_VOID` after the last.
relicgl_kind relicgl_parameter_kind(const struct relicgl_command *command, size_t index);

// The type of the command's result.
relicgl_kind relicgl_result_kind(const struct relicgl_command *command);

// Runs a command, and returns its result as a word. Each argument is one word: an integer as it is, a float
// as its bits, a pointer as an address in the context's guest. Bits beyond a parameter's width are ignored.
// With a null context or command it does nothing and returns 0.
uint64_t relicgl_call(struct relicgl_context *context,
                      const struct relicgl_command *command,
                      const uint64_t *arguments);

// The command as a C function whose parameters are a `relicgl_context *` and then the command's own;
// null if it is not offered. Calling it is the same as `relicgl_call`.
relicgl_proc relicgl_get_proc(const char *name);

// Makes a context. Null if it fails.
struct relicgl_context *relicgl_create(const struct relicgl_options *options,
                                       struct relicgl_error *error);

// Destroys a context, which may be null. Objects that others share live on.
void relicgl_destroy(struct relicgl_context *context);

// Draws into another frame from now on. The viewport stays, and the other buffers keep their contents
// if the size is the same.
bool relicgl_set_frame(struct relicgl_context *context,
                       const struct relicgl_frame *frame,
                       struct relicgl_error *error);

// Completes all drawing, and describes the front buffer. A buffer of ours may be read, not written, until
// the context is next used.
struct relicgl_frame relicgl_get_frame(struct relicgl_context *context);

// Completes all drawing and, if there is a back buffer, copies it to the front.
void relicgl_swap_buffers(struct relicgl_context *context);

// Gives a context that has a guest the new place of the guest's memory, or new callbacks.
// The guest's pointer size, byte order and loan area cannot change.
bool relicgl_set_guest(struct relicgl_context *context,
                       const struct relicgl_guest *guest,
                       struct relicgl_error *error);

// How many bytes of the context's memory budget are in use.
size_t relicgl_memory_used(const struct relicgl_context *context);

// Saves the whole context, at any point, and returns the state's size. If that is more than `capacity`, the
// buffer holds no state: pass null and 0 to learn the size. It returns 0 for a null context.
size_t relicgl_save(struct relicgl_context *context,
                    void *buffer,
                    size_t capacity);

// As `relicgl_save`, for contexts that are to go on sharing objects after they are restored.
size_t relicgl_save_all(struct relicgl_context *const *contexts,
                        size_t count,
                        void *buffer,
                        size_t capacity);

// Makes the context the one that was saved. If the state is refused, nothing changes. Settings stay as they
// are. The pixel format and the kind of guest must be the saved ones, and so must the frame's size if the
// buffer is the caller's.
bool relicgl_restore(struct relicgl_context *context,
                     const void *state,
                     size_t size,
                     struct relicgl_error *error);

// Restores what `relicgl_save_all` saved, into as many contexts, in the same order. If it fails, none is touched.
bool relicgl_restore_all(struct relicgl_context *const *contexts,
                         size_t count,
                         const void *state,
                         size_t size,
                         struct relicgl_error *error);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* RELICGL_H */
