use crate::support;
use std::collections::HashSet;

#[test]
fn the_example_guest_finishes_a_saved_frame_with_the_bytes_of_the_direct_api() {
    let program = support::compile(&support::root().join("examples/guest.c")).unwrap();
    for arguments in ["start guest.state", "finish guest.state guest.ppm", "direct direct.ppm"] {
        assert!(support::command(&program).args(arguments.split(' ')).status().unwrap().success());
    }
    let [guest, direct] = ["guest.ppm", "direct.ppm"]
        .map(|name| std::fs::read(support::scratch().join(name)).unwrap());
    assert!(guest == direct);
    assert!(
        guest.rchunks_exact(3).collect::<HashSet<_>>().len() > 500,
        "the picture is not lit and textured"
    );
}
