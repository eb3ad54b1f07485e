"""From records to files. Every writer streams, and keeps junk."""
