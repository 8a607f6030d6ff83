//! The page's files. tests/browser tries the page itself.

use std::path::Path;

use crate::common::Server;

#[test]
fn every_file_of_the_page_is_served_without_a_key_and_under_a_strict_policy() {
    let server = Server::start(&["--api-keys", "erp:0123456789abcdef"]);
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("src/api/page").read_dir().unwrap() {
        let file = entry.unwrap().path();
        let path = match file.file_name().unwrap().to_str().unwrap() {
            "mod.rs" | "types.d.ts" | "messages.d.ts" => continue,
            "index.html" => "/".to_owned(),
            name => format!("/assets/{name}"),
        };
        let answer = server.get(&path).send().unwrap();
        assert_eq!(answer.status(), 200, "{path}");
        let policy = answer.headers()["content-security-policy"].to_str().unwrap();
        assert!(
            policy.starts_with("default-src 'none'; script-src 'self';")
                && !policy.contains("unsafe")
        );
        assert_eq!(answer.text().unwrap(), std::fs::read_to_string(&file).unwrap());
    }
}
