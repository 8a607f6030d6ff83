//! `cutfront health`: a container's health check, for an image without curl.

use std::io::{BufRead, BufReader, Write};
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, TcpStream, ToSocketAddrs};
use std::time::Duration;

use super::{Address, Outcome};

const TIMEOUT: Duration = Duration::from_secs(4);

pub fn check_health(Address { listen }: &Address) -> Outcome {
    let answer = ask(listen).map_err(|error| format!("no answer from {listen}: {error}"))?;
    match answer.split(' ').nth(1) {
        Some("200") => Ok(()),
        _ => Err(format!("{listen} is not ready: {}", answer.trim()).into()),
    }
}

/// The status line of `/readyz`.
fn ask(listen: &str) -> std::io::Result<String> {
    let addresses: Vec<_> = listen.to_socket_addrs()?.map(reachable).collect();
    let mut stream = TcpStream::connect(addresses.as_slice())?;
    stream.set_read_timeout(Some(TIMEOUT))?;
    stream.write_all(b"GET /readyz HTTP/1.0\r\n\r\n")?;
    let mut line = String::new();
    BufReader::new(stream).read_line(&mut line)?;
    Ok(line)
}

/// A service that listens on every address is asked on loopback.
fn reachable(mut address: SocketAddr) -> SocketAddr {
    if address.ip().is_unspecified() {
        let loopback =
            if address.is_ipv4() { Ipv4Addr::LOCALHOST.into() } else { Ipv6Addr::LOCALHOST.into() };
        address.set_ip(loopback);
    }
    address
}
