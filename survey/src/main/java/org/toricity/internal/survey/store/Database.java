package org.toricity.internal.survey.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;
import org.toricity.query.RefusedException;

/**
 * An open survey. Safe for all threads. Every failure is a {@link RefusedException} that names the
 * file.
 *
 * <p>It uses SQLite's rollback journal, which unlike a write-ahead log works on the network file
 * systems of clusters, and leaves a survey in one file.
 */
public final class Database implements AutoCloseable {
  private static final int BUSY_MILLIS = 120_000;

  private final Path file;
  private final Connection connection;
  private boolean inTransaction;

  /** Makes a value of the current row. */
  @FunctionalInterface
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private Database(Path file, boolean create) {
    Header.check(file);
    NativeLibrary.load();
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_MILLIS);
    config.enforceForeignKeys(true);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    if (!create) {
      config.resetOpenMode(SQLiteOpenMode.CREATE);
    }
    this.file = file;
    try {
      // As a URI, no character of the path is taken for an option of the driver.
      this.connection = config.createConnection("jdbc:sqlite:" + file.toUri());
    } catch (SQLException failure) {
      throw refusal(failure);
    }
  }

  /** Opens a survey, and starts one if the file is missing or empty. */
  public static Database openOrCreate(Path file) {
    try {
      Files.createDirectories(Objects.requireNonNullElse(file.getParent(), Path.of("")));
    } catch (IOException unwritable) {
      throw new RefusedException(file + ": its folder cannot be made: " + Causes.of(unwritable));
    }
    return new Database(file, true).prepare(true);
  }

  /** Opens a survey that exists. It is written only to undo what a killed run left half done. */
  public static Database open(Path file) {
    if (!Files.exists(file)) {
      throw new RefusedException(file + ": no such file; 'toricity batch' makes a survey");
    }
    return new Database(file, false).prepare(false);
  }

  private Database prepare(boolean create) {
    try {
      if (header().equals(Header.BLANK)) {
        if (!create) {
          throw new RefusedException(
              file + ": this file is empty; 'toricity batch' makes a survey");
        }
        write(this::createSchema);
      }
      header().requireKnown(file);
      return this;
    } catch (RefusedException refused) {
      close();
      throw refused;
    }
  }

  private Header header() {
    return query(
            "SELECT * FROM pragma_application_id, pragma_user_version",
            row -> new Header(row.getInt(1), row.getInt(2)))
        .get(0);
  }

  private Header createSchema() {
    // Another run may have been first to get the lock.
    if (header().equals(Header.BLANK)) {
      execute(Resources.text(Database.class, "schema.sql"));
      execute(
          "PRAGMA application_id = "
              + Header.APPLICATION
              + "; PRAGMA user_version = "
              + Header.VERSION);
    }
    return header();
  }

  /** Makes changes that are committed together or not at all. */
  <T> T write(Supplier<T> changes) {
    return transaction("BEGIN IMMEDIATE", changes);
  }

  /** Runs queries that see one state of the survey, whatever other runs commit meanwhile. */
  <T> T read(Supplier<T> queries) {
    return transaction("BEGIN", queries);
  }

  private synchronized <T> T transaction(String begin, Supplier<T> work) {
    if (inTransaction) {
      return work.get();
    }
    execute(begin);
    inTransaction = true;
    try {
      T result = work.get();
      execute("COMMIT");
      return result;
    } catch (RuntimeException | Error failure) {
      try {
        execute("ROLLBACK");
      } catch (RefusedException rolledBackAlready) {
        failure.addSuppressed(rolledBackAlready);
      }
      throw failure;
    } finally {
      inTransaction = false;
    }
  }

  synchronized <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet rows = bind(statement, values).executeQuery()) {
      List<T> list = new ArrayList<>();
      while (rows.next()) {
        list.add(reader.read(rows));
      }
      return list;
    } catch (SQLException failure) {
      throw refusal(failure);
    } catch (DateTimeException edited) {
      throw refusal(new SQLException(edited.getMessage()));
    }
  }

  synchronized int update(String sql, @Nullable Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      return bind(statement, values).executeUpdate();
    } catch (SQLException failure) {
      throw refusal(failure);
    }
  }

  private synchronized void execute(String script) {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    } catch (SQLException failure) {
      throw refusal(failure);
    }
  }

  private static PreparedStatement bind(PreparedStatement statement, @Nullable Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private RefusedException refusal(SQLException failure) {
    return new RefusedException(file + ": " + Causes.of(failure));
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException failure) {
      throw refusal(failure);
    }
  }
}
