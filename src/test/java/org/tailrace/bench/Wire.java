package org.tailrace.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import org.tailrace.platform.pages.Pages;
import org.tailrace.testing.Program;
import org.tailrace.testing.TestDatabase;

/** One kept-alive HTTP connection. A full client would take much of the processor that the server is measured on. */
final class Wire implements AutoCloseable {
    private final Socket socket;
    private final InputStream in;
    private String cookie = "tailrace_csrf=token";

    Wire(Program program) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), program.port());
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
    }

    Wire logIn(String username, String password) throws IOException {
        send(
                "POST",
                "/login",
                "application/x-www-form-urlencoded",
                "_csrf=token&username=" + username + "&password=" + Pages.encode(password),
                303);
        return this;
    }

    /** Takes JSON written with single quotes. */
    String post(String path, String json) throws IOException {
        return send("POST", "/api/v1/" + path, "application/json", json.replace('\'', '"'), 201);
    }

    String upload(String path, String csv) throws IOException {
        return send("POST", "/api/v1/" + path, "text/csv", csv, 200);
    }

    String get(String path) throws IOException {
        return send("GET", path, "text/plain", "", 200);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private String send(String method, String path, String type, String body, int worstStatus) throws IOException {
        String head = method + " " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer "
                + TestDatabase.BOOTSTRAP_KEY + "\r\nCookie: " + cookie + "\r\nContent-Type: " + type
                + "\r\nContent-Length: " + body.length() + "\r\n\r\n";
        socket.getOutputStream().write((head + body).getBytes(UTF_8));
        int status = Integer.parseInt(line().substring(9, 12));
        int length = -1;
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.regionMatches(true, 0, "content-length: ", 0, 16)) {
                length = Integer.parseInt(header.substring(16));
            } else if (header.regionMatches(true, 0, "set-cookie: tailrace_session", 0, 28)) {
                cookie += "; " + header.substring(12, header.indexOf(';'));
            }
        }
        String reply = length < 0 ? chunks() : new String(in.readNBytes(length), UTF_8);
        if (status > worstStatus) {
            throw new AssertionError(path + " gave " + status + ": " + reply);
        }
        return reply;
    }

    private String chunks() throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        for (int size = -1; size != 0; line()) {
            size = Integer.parseInt(line(), 16);
            whole.write(in.readNBytes(size));
        }
        return whole.toString(UTF_8);
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new IOException("The server closed the connection");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
