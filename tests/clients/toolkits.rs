//! Each toolkit and loader gets a relicgl context, in a program that was linked to the system's GL.

use crate::prefix::{assert_has, relicgl, said};
use crate::server::Server;
use crate::support;
use std::process::Command;

crate::tests![
    sdl_1_2,
    sdl_2_through_glx_and_egl,
    glfw_through_glx_egl_and_osmesa,
    freeglut_with_glu,
    glew,
    libepoxy,
    pyopengl_through_osmesa_and_egl,
    glxinfo_by_preloading_and_by_search_path,
];

/// Builds `NAME.c`, and runs it once with each argument.
fn check(name: &str, arguments: &[&str]) -> Result<(), String> {
    let source = support::root().join(format!("tests/clients/{name}.c"));
    let (flags, server) = (support::needed_flags(&source)?, Server::start(false)?);
    let flags: Vec<_> = flags.iter().map(String::as_str).collect();
    let program = support::compile_with(&source, &flags).unwrap();
    for argument in arguments {
        let text = said(relicgl().arg(&program).arg(argument).env("DISPLAY", &server.display), 0);
        assert_has(&text, "relicgl software renderer drew");
    }
    Ok(())
}

fn sdl_1_2() -> Result<(), String> {
    check("sdl1", &["glx"])
}

fn sdl_2_through_glx_and_egl() -> Result<(), String> {
    check("sdl2", &["glx", "egl"])
}

fn glfw_through_glx_egl_and_osmesa() -> Result<(), String> {
    check("glfw", &["glx", "egl", "osmesa"])
}

fn freeglut_with_glu() -> Result<(), String> {
    check("freeglut", &["glx"])
}

fn glew() -> Result<(), String> {
    check("glew", &["glx"])
}

fn libepoxy() -> Result<(), String> {
    check("epoxy", &["glx", "egl"])
}

fn pyopengl_through_osmesa_and_egl() -> Result<(), String> {
    let has_it = |python: &&str| {
        let tried = Command::new(python).args(["-c", "import OpenGL"]).output();
        tried.is_ok_and(|tried| tried.status.success())
    };
    let python = ["/usr/bin/python3", "python3"].into_iter().find(has_it);
    let python = python.ok_or("left out: PyOpenGL is not installed")?;
    for platform in ["osmesa", "egl"] {
        let mut command = relicgl();
        command.arg(python).arg(support::root().join("tests/clients/round_trip.py"));
        assert_has(&said(command.env("PYOPENGL_PLATFORM", platform), 0), "relicgl");
    }
    Ok(())
}

fn glxinfo_by_preloading_and_by_search_path() -> Result<(), String> {
    Command::new("glxinfo").arg("-h").output().map_err(|_| "left out: glxinfo is not installed")?;
    let server = Server::start(false)?;
    let ways = [("LD_PRELOAD", &*support::library()), ("LD_LIBRARY_PATH", support::system_names())];
    for (variable, path) in ways {
        let mut glxinfo = Command::new("glxinfo");
        let text = said(glxinfo.env("DISPLAY", &server.display).env(variable, path), 0);
        assert_has(&text, "GLX version: 1.4");
        assert_has(&text, "OpenGL version string: 1.5 relicgl");
    }
    Ok(())
}
