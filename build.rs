fn main() {
    // `sqlx::migrate!` embeds these files, but cargo cannot see that.
    println!("cargo::rerun-if-changed=migrations");
}
