//! Answers the questions of the playground without a browser: a line of JSON in, and a line out.
//!
//! ```sh
//! echo '{"ask": "answer", "problem": {"size": 8}}' | cargo run --package reinas-web --example reply
//! ```

fn main() -> std::io::Result<()> {
    for question in std::io::stdin().lines() {
        println!("{}", reinas_web::reply(&question?, &mut |_| {}));
    }
    Ok(())
}
