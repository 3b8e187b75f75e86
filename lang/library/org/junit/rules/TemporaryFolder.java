package org.junit.rules;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/** A rule that gives each test a folder of its own. */
public class TemporaryFolder extends ExternalResource {
    private File root;

    @Override
    protected void before() throws Throwable {
        create();
    }

    @Override
    protected void after() {
        delete();
    }

    public void create() throws IOException {
        root = Files.createTempDirectory("junit").toFile();
    }

    public File getRoot() {
        if (root == null) {
            throw new IllegalStateException("The temporary folder exists only while its test runs");
        }
        return root;
    }

    public File newFile() throws IOException {
        return File.createTempFile("junit", null, getRoot());
    }

    public File newFile(String name) throws IOException {
        File file = new File(getRoot(), name);
        if (!file.createNewFile()) {
            throw new IOException("The temporary folder already has a file '" + name + "'");
        }
        return file;
    }

    public File newFolder() throws IOException {
        return Files.createTempDirectory(getRoot().toPath(), "junit").toFile();
    }

    public File newFolder(String... path) throws IOException {
        File folder = new File(getRoot(), String.join("/", path));
        if (!folder.mkdirs()) {
            throw new IOException("The temporary folder already has '" + String.join("/", path) + "'");
        }
        return folder;
    }

    public void delete() {
        if (root != null) {
            deleteAll(root);
        }
    }

    private static void deleteAll(File file) {
        File[] children = file.listFiles();
        for (int i = 0; children != null && i < children.length; i++) {
            deleteAll(children[i]);
        }
        file.delete();
    }
}
