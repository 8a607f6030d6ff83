fn main() -> std::process::ExitCode {
    cutfront::run_command_line()
}
