package org.tailrace.field;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/** Passes connections on to a port on loopback, and counts every byte that comes back, headers and all. */
final class ByteCounter implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicLong received = new AtomicLong();

    ByteCounter(int port) throws IOException {
        threads.submit(() -> {
            while (!door.isClosed()) {
                Socket browser = door.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
                threads.submit(() -> pass(browser, server, new AtomicLong()));
                threads.submit(() -> pass(server, browser, received));
            }
            return null;
        });
    }

    String address() {
        return "http://127.0.0.1:" + door.getLocalPort();
    }

    long received() {
        return received.get();
    }

    @Override
    public void close() throws IOException {
        door.close();
        threads.shutdownNow();
    }

    private static long pass(Socket from, Socket to, AtomicLong count) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[65_536];
            for (int length = from.getInputStream().read(buffer);
                    length >= 0;
                    length = from.getInputStream().read(buffer)) {
                count.addAndGet(length);
                to.getOutputStream().write(buffer, 0, length);
            }
            return count.get();
        }
    }
}
