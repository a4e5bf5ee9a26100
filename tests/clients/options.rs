//! Each setting, as an option and as a variable.

use crate::prefix::{assert_has, relicgl, reporter, said};
use crate::support;
use std::{fs, io::BufReader};

crate::tests![
    threads_are_started_only_if_allowed,
    debug_and_trace_print_calls,
    chosen_frames_are_saved_and_all_are_timed,
    the_extension_string_can_be_shortened,
    the_identity_strings_can_be_replaced,
    clamping_can_stop_at_the_edge,
    a_bad_value_names_the_setting_and_what_it_accepts,
    the_manuals_name_every_option,
];

fn report(options: &[&str]) -> String {
    said(relicgl().args(options).arg(reporter()), 0)
}

/// What follows `label` on its line of a report.
fn reported(label: &str, options: &[&str]) -> String {
    report(options).lines().find_map(|line| line.strip_prefix(label)).unwrap().into()
}

fn threads_are_started_only_if_allowed() -> Result<(), String> {
    assert_eq!(reported("threads ", &["--threads", "1", "--simd", "baseline"]), "1");
    assert_eq!(reported("threads ", &["--threads=3"]), "3");
    let mut both = relicgl();
    both.env("RELICGL_THREADS", "3").args(["--threads", "1"]).arg(reporter());
    assert_has(&said(&mut both, 0), "threads 1\n");
    Ok(())
}

fn debug_and_trace_print_calls() -> Result<(), String> {
    assert!(!report(&["--debug=0"]).contains("relicgl: "));
    let debug = report(&["--debug"]);
    ["glLineWidth", "GL_INVALID_VALUE", "-2"].iter().for_each(|part| assert_has(&debug, part));
    let trace = report(&["--trace"]);
    assert_has(&trace, "relicgl: glEnable(GL_BLEND)\n");
    assert_eq!(trace.matches("glRectf(-1.0, 0.0, 1.0, 1.0)").count(), 30);
    Ok(())
}

fn chosen_frames_are_saved_and_all_are_timed() -> Result<(), String> {
    let folder = support::scratch().join("saved-frames");
    _ = fs::remove_dir_all(&folder);
    let times = report(&["--save-frames=1,3-9", "--frame-folder=saved-frames", "--frame-times"]);
    (1..=3).for_each(|number| assert_has(&times, &format!("relicgl: frame {number}: ")));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
    for (name, red) in [("frame-000001.png", 10), ("frame-000003.png", 30)] {
        let file = BufReader::new(fs::File::open(folder.join(name)).unwrap());
        let mut pixels = vec![9; 256 * 256 * 3];
        png::Decoder::new(file).read_info().unwrap().next_frame(&mut pixels).unwrap();
        assert_eq!((&pixels[..3], pixels.last_chunk()), (&[red, 0, 0][..], Some(&[0; 3])));
    }
    Ok(())
}

fn the_extension_string_can_be_shortened() -> Result<(), String> {
    let extensions = |options| reported("extensions ", options);
    let all = extensions(&[]);
    let old = extensions(&["--extension-year", "1999"]);
    assert!(old.contains("GL_ARB_multitexture ") && !old.contains("GL_ARB_vertex_buffer_object"));
    let short = extensions(&["--extension-length", "200"]);
    assert!((150..200).contains(&short.len()) && short.ends_with(' ') && all.starts_with(&short));
    let hidden = extensions(&["--hide-extensions", "GL_EXT_abgr,GL_ARB_imaging"]);
    assert_eq!(hidden, all.replace("GL_EXT_abgr ", "").replace("GL_ARB_imaging ", ""));
    assert_eq!(extensions(&["--claim-extensions", "GL_ARB_sync"]), all + "GL_ARB_sync ");
    Ok(())
}

fn the_identity_strings_can_be_replaced() -> Result<(), String> {
    let text = report(&["--vendor", "A Maker", "--renderer", "A Card", "--gl-version", "1.1"]);
    assert_has(&text, "A Maker|A Card|1.1\n");
    Ok(())
}

fn clamping_can_stop_at_the_edge() -> Result<(), String> {
    assert_eq!(reported("corner ", &[]), "50");
    assert_eq!(reported("corner ", &["--clamp-to-edge"]), "200");
    Ok(())
}

fn a_bad_value_names_the_setting_and_what_it_accepts() -> Result<(), String> {
    let cases = [
        ("threads", "-1", "a number from 1 to 256"),
        ("simd", "mmx", "baseline, avx2 or avx512"),
        ("trace", "2", "0 or 1"),
        ("extension-year", "98", "a year"),
        ("extension-length", "0", "a number of bytes"),
        ("hide-extensions", "fog", "names that start with GL_"),
        ("save-frames", "5-2", "frame numbers"),
    ];
    for (name, value, accepts) in cases {
        let refusal = said(relicgl().arg(format!("--{name}={value}")).arg("true"), 125);
        assert_has(&refusal, &format!("--{name} accepts {accepts}"));
        let variable = format!("RELICGL_{}", name.to_uppercase().replace('-', "_"));
        let message = format!("{variable} accepts {accepts}");
        assert_has(&said(relicgl().env(&variable, value).arg("true"), 125), &message);
        // Without the launcher there is nothing to stop, so the program runs with the default.
        assert_has(&said(support::command(reporter()).env(&variable, value), 0), &message);
    }
    Ok(())
}

fn the_manuals_name_every_option() -> Result<(), String> {
    let help = said(relicgl().arg("--help"), 0);
    let is_name = |word: &&str| word.starts_with("--") || word.starts_with("RELICGL_");
    for page in ["docs/settings.md", "docs/relicgl.1"] {
        let text = fs::read_to_string(support::root().join(page)).unwrap().replace("\\-", "-");
        help.split([' ', '\n', '[', ']']).filter(is_name).for_each(|name| assert_has(&text, name));
    }
    Ok(())
}
