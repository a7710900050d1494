-- A PostgreSQL booking database at schema 1. Every later release must open it,
-- and schema-1.db, its twin for SQLite. Never change either.
CREATE TABLE schema_versions (version INTEGER PRIMARY KEY);
INSERT INTO schema_versions VALUES (1);

CREATE TABLE bookings (
	id       TEXT PRIMARY KEY,
	name     TEXT NOT NULL,
	start_ms BIGINT NOT NULL,
	end_ms   BIGINT NOT NULL CHECK (end_ms > start_ms)
);
CREATE INDEX bookings_by_end ON bookings (end_ms);

INSERT INTO bookings VALUES
	('AAAAAAAAAAAAAAAAAAAAAAAAAA', 'First Visitor', 1803974400000, 1803976200000), -- 2027-03-02, 09:00 to 09:30 in Berlin
	('BBBBBBBBBBBBBBBBBBBBBBBBBB', 'زائر ثانٍ', 1803978900000, 1803980700000);     -- 10:15 to 10:45
