//! A bare HTTP/1.1 client. A full one would cost more than the answers that are being timed.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;

use crate::common::Server;

pub struct Connection(BufReader<TcpStream>);

impl Connection {
    pub fn to(server: &Server) -> Self {
        let stream = TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
        stream.set_nodelay(true).unwrap();
        Self(BufReader::new(stream))
    }

    pub fn get(&mut self, path: &str) -> String {
        self.exchange(&format!("GET {path} HTTP/1.1\r\n"), "", "200")
    }

    pub fn get_unchanged(&mut self, path: &str, tag: &str) {
        self.exchange(&format!("GET {path} HTTP/1.1\r\nIf-None-Match: {tag}\r\n"), "", "304");
    }

    /// The new job's path.
    pub fn submit(&mut self, order: &str) -> String {
        let head = format!("POST /jobs HTTP/1.1\r\nContent-Length: {}\r\n", order.len());
        let job: serde_json::Value =
            serde_json::from_str(&self.exchange(&head, order, "202")).unwrap();
        job["links"]["self"].as_str().unwrap().to_owned()
    }

    fn exchange(&mut self, head: &str, body: &str, status: &str) -> String {
        let request = format!("{head}Host: localhost\r\n\r\n{body}");
        self.0.get_mut().write_all(request.as_bytes()).unwrap();
        let mut head =
            (&mut self.0).lines().map(Result::unwrap).take_while(|line| !line.is_empty());
        assert_eq!(head.next().unwrap().split(' ').nth(1), Some(status));
        let length =
            head.filter_map(|line| line.strip_prefix("content-length: ")?.parse().ok()).last();
        let mut body = vec![0; length.unwrap_or(0)];
        self.0.read_exact(&mut body).unwrap();
        String::from_utf8(body).unwrap()
    }
}
