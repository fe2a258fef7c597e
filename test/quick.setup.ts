// The quick run keeps its workers from file to file. Each file still gets its own source and fixtures.
import { vi } from 'vitest';

vi.resetModules();
