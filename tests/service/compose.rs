//! The Compose files, as Compose itself reads them.

use crate::database::Database;
use crate::operations::variables;
use crate::*;

/// What each of our containers gets, if the operator has set these variables.
fn environments(file: &str, given: &[(&str, &str)]) -> Vec<Vec<(String, String)>> {
    let mut compose = common::without_settings("docker-compose");
    compose
        .args(["--file", file, "--env-file", "/dev/null", "config"])
        .current_dir(env!("CARGO_MANIFEST_DIR"));
    let output = compose
        .env_remove("SSL_CERT_FILE")
        .env_remove("TZ")
        .envs(given.iter().copied())
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    let settings: Value = yaml_serde::from_slice(&output.stdout).unwrap();
    let ours = settings["services"]
        .as_object()
        .unwrap()
        .values()
        .filter(|service| !service["build"].is_null());
    let environment = |service: &Value| {
        let variables = service["environment"].as_object().unwrap().iter();
        variables
            .filter_map(|(name, value)| Some((name.clone(), value.as_str()?.to_owned())))
            .collect()
    };
    ours.map(environment).collect()
}

const FILES: [&str; 2] = ["docker-compose.yml", "docker-compose.postgres.yml"];

#[test]
#[ignore = "needs docker-compose"]
fn every_setting_is_passed_on() {
    // The image and the file's own ports and volumes fix the first two.
    let mut names = variables();
    names.retain(|name| !["CUTFRONT_LISTEN", "CUTFRONT_DATABASE"].contains(&name.as_str()));
    names.extend(["SSL_CERT_FILE".into(), "TZ".into()]);
    let given: Vec<_> = names
        .iter()
        .map(|name| (name.as_str(), "given"))
        .chain([("POSTGRES_PASSWORD", "x")])
        .collect();
    for file in FILES {
        for environment in environments(file, &given) {
            let is_passed = |name: &&String| {
                environment.iter().any(|(own, value)| {
                    own == *name && (value == "given" || own == "CUTFRONT_WORKERS")
                })
            };
            assert_eq!(names.iter().find(|name| !is_passed(name)), None, "{file}");
        }
    }
}

#[test]
#[ignore = "needs docker-compose and PostgreSQL: run through .ci/with-postgres"]
fn the_service_starts_with_the_settings_that_compose_prints() {
    let (origin, secret) = ("https://erp.example.com", "0123456789abcdef0123456789abcdef");
    for (file, database) in FILES.into_iter().zip([Database::sqlite(), Database::postgres()]) {
        let keys = format!("erp:{secret}");
        let given = [
            ("POSTGRES_PASSWORD", "x"),
            ("CUTFRONT_API_KEYS", &keys),
            ("CUTFRONT_CORS_ORIGINS", origin),
            ("CUTFRONT_RETENTION_DAYS", ""),
        ];
        let launch = |environment: Vec<(String, String)>| {
            let mut command = common::cutfront();
            command.envs(environment).env("CUTFRONT_DATABASE", &database.url);
            Server::launch(command, &[])
        };
        let servers: Vec<Server> = environments(file, &given).into_iter().map(launch).collect();
        let request = servers[0]
            .post("/jobs")
            .bearer_auth(secret)
            .header("origin", origin)
            .json(&tiny_order());
        let job = answer(request, 202)["links"]["front"].take();
        let front =
            servers[0].get(&format!("{}?wait=60", job.as_str().unwrap())).bearer_auth(secret);
        assert_eq!(answer(front, 200)["status"], "succeeded", "{file}");
    }
}
