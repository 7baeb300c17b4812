package org.redito.rates.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Tables in a folder. Writers take a file lock, and rename a finished file into place. */
public record FolderStore(Path folder) implements Store {
    /** A file lock belongs to the whole process, so its threads need one of their own. */
    private static final Object WRITING = new Object();

    @Override
    public Map<String, String> versions() throws IOException {
        Map<String, String> versions = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*")) {
            for (Path file : files) {
                try {
                    BasicFileAttributes stat = Files.readAttributes(file, BasicFileAttributes.class);
                    if (stat.isRegularFile()) {
                        versions.put(
                                file.getFileName().toString(),
                                stat.lastModifiedTime() + "/" + stat.size() + "/" + stat.fileKey());
                    }
                } catch (NoSuchFileException justRemoved) {
                    // It is no longer in the folder, so it is not listed.
                }
            }
        }
        return versions;
    }

    @Override
    public Optional<byte[]> read(String name) throws IOException {
        try {
            return Optional.of(Files.readAllBytes(folder.resolve(name)));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
    }

    @Override
    public void update(String name, UnaryOperator<Optional<byte[]>> change) throws IOException {
        Files.createDirectories(folder);
        synchronized (WRITING) {
            try (FileChannel lock =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                Optional<byte[]> content = change.apply(read(name));
                if (content.isPresent()) {
                    Path draft = folder.resolve("." + name + ".new");
                    Files.write(
                            draft,
                            content.get(),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.TRUNCATE_EXISTING,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.SYNC);
                    Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
    }
}
