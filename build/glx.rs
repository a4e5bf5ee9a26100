//! The generated parts of GLX and EGL: constants, extension strings, proc-address tables, and the
//! `glX*` names that are exported only so that programs load.

use crate::registry::Registry;
use std::collections::BTreeSet;

const GLX: &str = "GLX_ARB_create_context GLX_ARB_create_context_profile \
    GLX_ARB_create_context_robustness GLX_ARB_get_proc_address GLX_ARB_multisample \
    GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control \
    GLX_OML_swap_method GLX_SGIX_fbconfig GLX_SGIX_pbuffer GLX_SGI_make_current_read \
    GLX_SGI_swap_control";

const EGL_CLIENT: &str = "EGL_EXT_client_extensions EGL_EXT_device_base \
    EGL_EXT_device_enumeration EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device \
    EGL_EXT_platform_x11 EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 \
    EGL_MESA_platform_surfaceless";

const EGL_DISPLAY: &str = "EGL_KHR_create_context EGL_KHR_get_all_proc_addresses \
    EGL_KHR_no_config_context EGL_KHR_surfaceless_context";

/// The system's `libGL.so.1` exports these, though the registry does not have them.
const UNREGISTERED: &str = "glXAllocateMemoryNV glXFreeMemoryNV glXGetDriverConfig glXGetRefreshRateSGI glXGetScreenDriver";

pub fn generate() {
    let glx = Registry::parse(khronos_api::GLX_XML, "glx");
    let offered = offered_commands(&glx, GLX);
    crate::emit("glx_constants.rs", &(constants(&glx, "GLX_") + &string("EXTENSION_NAMES", GLX)));
    crate::emit("glx_exports.rs", &(proc_addresses(&offered) + &refusals(&glx, &offered)));

    let egl = Registry::parse(khronos_api::EGL_XML, "egl");
    let strings =
        string("CLIENT_EXTENSIONS", EGL_CLIENT) + &string("DISPLAY_EXTENSIONS", EGL_DISPLAY);
    crate::emit("egl_constants.rs", &(constants(&egl, "EGL_") + &strings));
    let offered = offered_commands(&egl, &format!("{EGL_CLIENT} {EGL_DISPLAY}"));
    crate::emit("egl_exports.rs", &proc_addresses(&offered));
}

/// The commands of every version and of `extensions`. Each is written by hand in `src/ffi/`.
fn offered_commands<'a>(registry: &'a Registry, extensions: &str) -> BTreeSet<&'a str> {
    let offered =
        |name: &str| name.contains("_VERSION_") || extensions.split(' ').any(|ours| ours == name);
    let features = registry.features.iter().filter(|feature| offered(&feature.name));
    features.flat_map(|feature| &feature.commands).map(String::as_str).collect()
}

fn constants(registry: &Registry, prefix: &str) -> String {
    let constant = |(name, value): (&String, &String)| {
        let name =
            name.strip_prefix(prefix).filter(|name| name.starts_with(char::is_alphabetic))?;
        let value = value
            .strip_prefix("EGL_CAST(EGLint,")
            .map_or(value.as_str(), |cast| cast.trim_end_matches(')'));
        let value = match value.strip_prefix("0x") {
            Some(hex) => u32::from_str_radix(hex, 16).ok()? as i32,
            None => value.parse().ok()?,
        };
        Some(format!("pub const {}: i32 = {value};\n", name.to_uppercase()))
    };
    registry.enumerants.iter().filter_map(constant).collect()
}

fn string(name: &str, text: &str) -> String {
    format!("pub const {name}: &std::ffi::CStr = c{text:?};\n")
}

fn proc_addresses(offered: &BTreeSet<&str>) -> String {
    let arms: String =
        offered.iter().map(|name| format!("        {name:?} => {name} as _,\n")).collect();
    format!(
        "pub fn proc_address(name: &str) -> *const std::ffi::c_void {{
    match name {{
{arms}        _ => crate::ffi::gl::proc_address(name),
    }}
}}\n"
    )
}

/// C callers clean up their own arguments, so a refusal need not declare any. Those that return an
/// `int` return a GLX error code; for the rest zero means failure.
fn refusals(registry: &Registry, offered: &BTreeSet<&str>) -> String {
    let registered =
        registry.commands.values().map(|command| (command.name.as_str(), command.result == "int"));
    let refusal = |(name, has_code)| {
        let result = if has_code { "constants::NO_EXTENSION as u64" } else { "0" };
        format!(
            "#[unsafe(no_mangle)]\npub extern \"C\" fn {name}() -> u64 {{ refuse({name:?}); {result} }}\n"
        )
    };
    let all = registered.chain(UNREGISTERED.split(' ').map(|name| (name, false)));
    all.filter(|(name, _)| !offered.contains(name)).map(refusal).collect()
}
