import type { ClassDetail } from '../../api/http/teacher-routes.ts';
import type { Reload } from '../../shared/Loaded.tsx';

export interface ClassProps {
  detail: ClassDetail;
  reload: Reload;
}
